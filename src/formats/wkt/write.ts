import { withLayout } from '../../geometry/sequence.ts';
import { isCollection } from '../../geometry/traversal.ts';
import type { Geometry, Layout, Sequence } from '../../geometry/types.ts';
import { requireWhole, writtenLayout } from '../ordinates.ts';
import { AsciiWriter } from '../text/ascii-writer.ts';

/** How `writeWkt` writes. */
export interface WktOptions {
  /** Writes only these ordinates, where the geometry has them. By default, all. */
  readonly ordinates?: Layout;
  /** Rounds to at most this many decimal places. By default every ordinate reads back to the same double. */
  readonly decimals?: number;
  /** Writes EWKT: `SRID=4326;` comes first, if the SRID is known. */
  readonly srid?: boolean;
  /** Puts each ring and part on a line of its own. */
  readonly formatted?: boolean;
  /** Spaces per level when formatted: 2 by default. */
  readonly indent?: number;
  /** Breaks formatted lists after this many vertices. By default they are not broken. */
  readonly coordinatesPerLine?: number;
}

const WORDS = { nan: 'NaN', infinity: 'Inf' };

/** Writes ISO WKT, with each ordinate in the fewest digits that read back to the same double. Invalid input is kept. */
export function writeWkt(g: Geometry, options: WktOptions = {}): string {
  requireWhole('decimals', options.decimals, 0, 100);
  requireWhole('indent', options.indent, 0, 16);
  requireWhole('coordinatesPerLine', options.coordinatesPerLine, 1, 2 ** 31);
  const out = new AsciiWriter(WORDS, options.decimals);
  if (options.srid && g.srid !== undefined) out.text(`SRID=${g.srid};`);
  writeTagged(out, g, options, 0);
  return out.finish();
}

function writeTagged(out: AsciiWriter, g: Geometry, options: WktOptions, level: number): void {
  const tag = writtenLayout(g.layout, options.ordinates).slice(2);
  out.text(g.type.toUpperCase());
  out.text(tag ? ` ${tag} ` : ' ');
  writeBody(out, g, options, level);
}

function writeBody(out: AsciiWriter, g: Geometry, options: WktOptions, level: number): void {
  if (isCollection(g)) {
    const writePart = g.type === 'GeometryCollection' ? writeTagged : writeBody;
    writeList<Geometry>(out, g.parts, writePart, options, level);
  } else if (g.type === 'Polygon') writeList(out, g.rings, writeSequence, options, level);
  else writeSequence(out, g.coordinates, options, level);
}

function lineBreak(options: WktOptions, level: number): string {
  return options.formatted ? `\n${' '.repeat(level * (options.indent ?? 2))}` : '';
}

function writeList<T>(
  out: AsciiWriter,
  items: readonly T[],
  writeItem: (out: AsciiWriter, item: T, options: WktOptions, level: number) => void,
  options: WktOptions,
  level: number,
): void {
  if (items.length === 0) {
    out.text('EMPTY');
    return;
  }
  const inner = lineBreak(options, level + 1);
  for (let i = 0; i < items.length; i++) {
    out.text(i === 0 ? '(' : inner ? ',' : ', ');
    out.text(inner);
    writeItem(out, items[i], options, level + 1);
  }
  out.text(lineBreak(options, level));
  out.text(')');
}

function writeSequence(out: AsciiWriter, source: Sequence, options: WktOptions, level: number): void {
  const { values, dimension } = withLayout(source, writtenLayout(source.layout, options.ordinates));
  if (values.length === 0) {
    out.text('EMPTY');
    return;
  }
  const perLine = (options.formatted && options.coordinatesPerLine) || values.length;
  const isBroken = values.length > perLine * dimension;
  const inner = isBroken ? lineBreak(options, level + 1) : '';
  for (let from = 0; from < values.length; from += perLine * dimension) {
    out.text(from === 0 ? '(' : ',');
    out.text(inner);
    out.vertices(values, from, Math.min(values.length, from + perLine * dimension), dimension, ' ', ', ');
  }
  if (isBroken) out.text(lineBreak(options, level));
  out.text(')');
}
