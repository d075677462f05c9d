import { emptyEnvelope, extendEnvelope } from '../../geometry/envelope.ts';
import { closeSequence, isClosed, sequence, sequenceLength } from '../../geometry/sequence.ts';
import { pickVertices, withoutRepeats } from '../../geometry/sequence-builder.ts';
import type { Polygon, Sequence } from '../../geometry/types.ts';
import { fillPaths, isPositive } from '../../kernel/graph/arrangement.ts';
import { ringOrientation } from '../../kernel/orientation.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { uniteCurves } from '../overlay/polygon-union.ts';
import { Curves } from './curves.ts';
import type { Style } from './style.ts';

// The offset of a path that comes back to one place again and again crosses itself quadratically often, and nearly all
// of that ends up inside. Its buffer is also the union of those of short pieces, which is made by halves.

const PIECE_SEGMENTS = 8;
/** As a share of the largest ordinate: some thousands of times its rounding. */
const LIP = 1e-12;

/** The buffer of lines and valid areas, united with further groups of curves. */
export function growInPieces(
  further: readonly Sequence[][],
  lines: readonly Sequence[],
  areas: readonly Polygon[],
  style: Style,
): Polygon[] {
  const curves = new Curves(style);
  const filled = areas.map((area) => ({
    ...area,
    rings: area.rings.filter((ring, i) => i === 0 || !curves.swallows(ring)),
  }));
  const band = uniteCurves(further.concat(piecesOfLines(lines, style), piecesOfAreas(filled, style, false)));
  return areas.length === 0 ? band : withBand(filled, band, 1);
}

export function shrinkInPieces(areas: readonly Polygon[], style: Style): Polygon[] {
  const curves = new Curves(style);
  const wide = areas.filter(({ rings }) => !curves.swallows(rings[0]));
  return withBand(wide, uniteCurves(piecesOfAreas(wide, style, true)), -1);
}

/** Groups of curves whose union is one side of the lines. */
export function piecesOfSides(lines: readonly Sequence[], style: Style, isLeft: boolean): Sequence[][] {
  const curves = new Curves(style);
  return lines.flatMap((line) => stretchesOf(withoutRepeats(line), 1)).map((piece) => curves.ofSide(piece, isLeft));
}

function piecesOfLines(lines: readonly Sequence[], style: Style): Sequence[][] {
  const curves = new Curves(style);
  return lines.map(withoutRepeats).flatMap((line) => {
    if (style.join === 'round' && style.cap === 'round')
      return stretchesOf(line, 0).map((piece) => curves.ofLine(piece));
    const isRing = isClosed(line) && sequenceLength(line) > 3;
    return stretchesOf(isRing ? wrapped(line) : line, 1).map((piece, i, all) => [
      ...curves.ofSide(piece, true),
      ...curves.ofSide(piece, false),
      ...(!isRing && i === 0 ? curves.ofCap(piece, false) : []),
      ...(!isRing && i === all.length - 1 ? curves.ofCap(piece, true) : []),
    ]);
  });
}

/**
 * A corner that is not round could reach right through a thin area, so there only one side of each ring is buffered. The
 * other gets a thin lip, or rounding would leave cracks between the band and the area.
 */
function piecesOfAreas(areas: readonly Polygon[], style: Style, shrinks: boolean): Sequence[][] {
  const rings = areas.flatMap((area) => area.rings.map(closeSequence));
  if (style.join === 'round') return piecesOfLines(rings, { ...style, cap: 'round' });
  const { minX, minY, maxX, maxY } = rings.reduce(extendEnvelope, emptyEnvelope());
  const radius = Math.min(style.radius, LIP * Math.max(-minX, -minY, maxX, maxY));
  const [curves, lips] = [new Curves(style), new Curves({ ...style, join: 'bevel', radius })];
  return areas.flatMap((area) =>
    area.rings.flatMap((ring, i) => {
      const isLeft = (ringOrientation(ring) > 0 === (i === 0)) === shrinks;
      return stretchesOf(wrapped(withoutRepeats(closeSequence(ring))), 1).map((piece) => [
        ...curves.ofSide(piece, isLeft),
        ...lips.ofSide(piece, !isLeft),
      ]);
    }),
  );
}

/** A closed path with its first segment once more, so that its first corner is like the others. */
function wrapped(ring: Sequence): Sequence {
  const count = sequenceLength(ring);
  return count < 2
    ? ring
    : pickVertices(
        ring,
        Array.from({ length: count + 1 }, (_, i) => (i < count ? i : 1)),
      );
}

/** Short stretches of a path, each of which shares so many segments with the next. */
function stretchesOf(path: Sequence, shared: number): Sequence[] {
  const { values, dimension, layout } = path;
  const count = sequenceLength(path);
  const stretches: Sequence[] = [];
  for (let start = 0; start + 1 + (start > 0 ? shared : 0) < count; start += PIECE_SEGMENTS) {
    const end = start + PIECE_SEGMENTS + shared + 1;
    stretches.push(sequence(values.subarray(start * dimension, end * dimension), layout));
  }
  return stretches;
}

function withBand(areas: readonly Polygon[], band: readonly Polygon[], weight: number): Polygon[] {
  const paths = new WeightedPaths(0);
  paths.addPolygons(areas);
  for (const { rings } of band) paths.addCurves(rings, weight);
  return fillPaths(paths, isPositive, 'XY');
}
