import { area } from '../../algorithms/measure/area.ts';
import { length } from '../../algorithms/measure/length.ts';
import type { Problem } from '../../algorithms/validity/problem.ts';
import { validate } from '../../algorithms/validity/validate.ts';
import { readText, type TextReading } from '../../formats/find/read-text.ts';
import { type SequenceRanges, vertexRanges } from '../../formats/vertex-ranges.ts';
import { vertexCount } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import { type WrittenText, writeText, writeUnlessLarge } from './geometry-text.ts';
import { LARGE_TEXT } from './text-size.ts';
import type { TextFormat } from './work.ts';

export interface Reading extends Omit<TextReading, 'geometries' | 'layer'> {
  readonly geometry: Geometry;
  /** The other one, if the text holds just two. */
  readonly second?: Geometry;
  readonly count: number;
  readonly notes: readonly string[];
}

export function read(text: string): Reading {
  const { geometries, layer, ...recognised } = readText(text);
  const second = geometries.length === 2 ? geometries[1] : undefined;
  return { ...recognised, geometry: geometries[0], second, count: geometries.length, notes: layer.notes };
}

export interface Inspected {
  readonly geometry: Geometry;
  readonly format: TextFormat;
  /** The text that the geometry was read from. Without it, text is written. */
  readonly typed?: string;
  /** Whether to write the text however large it is. */
  readonly whole?: boolean;
  readonly selfTouchingRingsFormHoles?: boolean;
}

export interface Inspection {
  readonly problems: readonly Problem[];
  /** Whether there are more problems than are listed. */
  readonly truncated: boolean;
  readonly vertices: number;
  readonly area: number;
  readonly length: number;
  readonly written?: WrittenText;
  /** Where each vertex stands in the text, if that can be told. */
  readonly ranges?: readonly SequenceRanges[];
}

export function inspect({ geometry, format, typed, whole, selfTouchingRingsFormHoles }: Inspected): Inspection {
  const problems = validate(geometry, { selfTouchingRingsFormHoles });
  const written = typed === undefined ? writeUnlessLarge(geometry, format, whole) : undefined;
  const text = written?.complete ? written.text : typed;
  return {
    problems: [...problems],
    truncated: problems.truncated === true,
    vertices: vertexCount(geometry),
    area: area(geometry),
    length: length(geometry),
    written,
    ranges: text && (whole || text.length <= LARGE_TEXT) ? vertexRanges(text) : undefined,
  };
}

export function write({ geometry, format }: Pick<Inspected, 'geometry' | 'format'>): string {
  return writeText(geometry, format);
}
