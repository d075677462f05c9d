import { closeSequence, sequence, sequenceLength } from '../../geometry/sequence.ts';
import { withoutRepeats } from '../../geometry/sequence-builder.ts';
import type { Polygon, Sequence } from '../../geometry/types.ts';
import { fillPaths, isPositive } from '../../kernel/graph/arrangement.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { uniteCurves } from '../overlay/polygon-union.ts';
import { Curves } from './curves.ts';
import type { Style } from './style.ts';

// The offset of a path that comes back to one place again and again crosses itself quadratically often, and nearly all
// of that ends up inside. With round joins its buffer is also the union of those of short pieces, which is made by halves.

const PIECE_SEGMENTS = 8;

/** The buffer of lines and valid areas, united with further groups of curves. */
export function growInPieces(
  further: readonly Sequence[][],
  lines: readonly Sequence[],
  areas: readonly Polygon[],
  style: Style,
): Polygon[] {
  const band = uniteCurves(further.concat(piecesOf(lines.concat(ringsOf(areas)), style)));
  return areas.length === 0 ? band : withBand(areas, band, 1);
}

export function shrinkInPieces(areas: readonly Polygon[], style: Style): Polygon[] {
  return withBand(areas, uniteCurves(piecesOf(ringsOf(areas), style)), -1);
}

function ringsOf(areas: readonly Polygon[]): Sequence[] {
  return areas.flatMap(({ rings }) => rings.map(closeSequence));
}

function piecesOf(paths: readonly Sequence[], style: Style): Sequence[][] {
  const curves = new Curves({ ...style, cap: 'round' });
  const pieces: Sequence[][] = [];
  for (const path of paths.map(withoutRepeats)) {
    const { values, dimension, layout } = path;
    for (let start = 0; start + 1 < sequenceLength(path); start += PIECE_SEGMENTS) {
      const piece = values.subarray(start * dimension, (start + PIECE_SEGMENTS + 1) * dimension);
      pieces.push(curves.ofLine(sequence(piece, layout)));
    }
  }
  return pieces;
}

function withBand(areas: readonly Polygon[], band: readonly Polygon[], weight: number): Polygon[] {
  const paths = new WeightedPaths(0);
  paths.addPolygons(areas);
  for (const { rings } of band) paths.addCurves(rings, weight);
  return fillPaths(paths, isPositive, 'XY');
}
