import type { Layer } from '../../formats/layer.ts';
import type { SqlServerType } from '../../formats/sqlserver/structure.ts';
import type { Geometry } from '../../geometry/types.ts';
import type { Step } from '../../operations/steps.ts';

export type OperandName = 'a' | 'b';
export type Subject = OperandName | 'result';
export type TextFormat = 'wkt' | 'geojson' | 'wkb';

export const OPERAND_NAMES: readonly OperandName[] = ['a', 'b'];

/** Text as the user gave it, and what has been made of it. */
type Typed = { readonly text: string } & (
  | {
      readonly status: 'reading';
      /** Whether it is a new shape rather than an edit, so that the view should go to it. */
      readonly fresh: boolean;
    }
  | {
      readonly status: 'read';
      /** What was recognised, unless the text is simply one geometry in the pane's format. */
      readonly description?: string;
      /** How many geometries the text holds. The operand is the first. */
      readonly count: number;
      readonly notes?: readonly string[];
      readonly sqlServer?: SqlServerType;
      readonly isErrorMessage?: boolean;
    }
  | { readonly status: 'unreadable'; readonly message: string; readonly index?: number; readonly fresh: boolean }
);

/** A or B. */
export interface Operand {
  /** The last shape that could be read. */
  readonly geometry?: Geometry;
  /** Absent when the pane's text is written from the geometry. */
  readonly typed?: Typed;
  readonly format: TextFormat;
  /** The coordinate system of the layer that it came from, which may have no SRID. */
  readonly prj?: string;
  /** The feature that it was taken from. Edits keep this; another shape clears it. */
  readonly feature?: { readonly layer: string; readonly index: number };
}

export interface WorkLayer {
  readonly id: string;
  readonly layer: Layer;
  readonly visible: boolean;
}

export interface ChosenOperation extends Step {
  /** The steps that run before it, if it is the last of a chain. */
  readonly earlier?: readonly Step[];
}

/**
 * Everything that the user has made, as immutable plain data that survives `structuredClone`. A feature adds an
 * optional slice of its own with `declare module '../../state/work.ts' { interface Work { readonly cases?: … } }`.
 */
export interface Work {
  readonly a: Operand;
  readonly b: Operand;
  /** Drawn in this order, under A and B. */
  readonly layers: readonly WorkLayer[];
  readonly operation?: ChosenOperation;
  /** Whether validation accepts Esri's self-touching rings. */
  readonly selfTouchingRingsFormHoles?: boolean;
}

export const EMPTY_WORK: Work = { a: { format: 'wkt' }, b: { format: 'wkt' }, layers: [] };

/** The geometry that the pane stands for: none while its text is unreadable, though the last good shape is drawn. */
export function usableGeometry({ geometry, typed }: Operand): Geometry | undefined {
  return typed?.status === 'unreadable' ? undefined : geometry;
}

export function isBlank({ a, b, layers }: Work): boolean {
  return !a.geometry && !a.typed && !b.geometry && !b.typed && layers.length === 0;
}

/** `A` or `B`. */
export function letter(name: OperandName): string {
  return name.toUpperCase();
}
