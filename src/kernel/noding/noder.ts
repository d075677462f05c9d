import { TopobenchError } from '../../geometry/errors.ts';
import { Crossing } from '../crossing.ts';
import { powerOfTwo } from '../exact.ts';
import { type Linework, mapLinework, rangeEnvelope, vertexTotal } from '../linework.ts';
import { completeEntries, PAIR_LIMITS } from '../pair-limits.ts';
import { pairsWithin } from '../segment-pairs.ts';
import { SegmentTree } from '../segment-tree.ts';
import { CROSS, OVERLAP, S_END_ON_T, S_START_ON_T, T_END_ON_S, T_START_ON_S } from '../segments.ts';
import { Grid } from './grid.ts';
import { closeHairlines, leadThroughVertices } from './hairlines.ts';
import { type MarkedLinework, MOVED, NODE, type NodedLinework, unmarked } from './marked-linework.ts';
import { MOST_STEPS, snapRound } from './snap-round.ts';
import { Splits } from './splits.ts';

// Rounding a crossing bends its two segments, which may then cross others. So noding goes in rounds, each looking only
// at what the last one moved. Later rounds put a crossing at an end that is as good as on the other segment, which
// adds no new point. Where many segments lie within ulps of each other, every round makes more crossings than it ends;
// then noding starts again with the segments led through the vertices that close, so that they lie on each other
// instead. If nothing settles, snap rounding on a fine grid does.
const PLAIN_ROUNDS = 2;
const ROUNDS = 12;
/** How near a vertex must be, in ulps of the largest ordinate, on each fresh start. */
const HAIRS = [2, 16, 128];

/** Where the vertices of a result may lie: on any double (undefined), on a grid, or on any 32-bit float. */
export type Precision = Grid | 'float32' | undefined;

/** Noded linework, with the index that the last round made if it still fits. */
export interface Noding {
  readonly linework: NodedLinework;
  readonly tree: SegmentTree | undefined;
}

const crossing = new Crossing();

/** Puts a vertex wherever segments meet. `pairs` are the entries of `pairsWithin` the source, if already at hand. */
export function nodeLinework(source: Linework, precision?: Precision, pairs?: number[]): Noding {
  const start = precision === undefined ? unmarked(source) : moveOnto(source, precision);
  const settled = settle(start, precision, precision === undefined ? pairs : undefined);
  if (settled) return settled;
  const exponent = Math.ceil(Math.log2(magnitude(start)));
  const ulp = powerOfTwo(Math.max(exponent - (precision === 'float32' ? 24 : 53), -1022));
  for (const hair of HAIRS) {
    const snapped = settle(unmarked(leadThroughVertices(start, hair * ulp)), precision);
    if (snapped) return snapped;
  }
  const rounded = settle(snapRound(start, Grid.binary((precision === 'float32' ? 2 : 8) * ulp)), precision);
  if (rounded) return rounded;
  throw new Error('Snap rounding left edges that cross.');
}

/**
 * `nodeLinework` in full precision, for lines that are to be merged. If rounding their crossings makes new ones, they
 * weave round each other closer than doubles can tell, and those a hair apart are made one.
 */
export function nodeMergingHairlines(source: Linework): Noding {
  return settle(unmarked(source), undefined, undefined, PLAIN_ROUNDS) ?? nodeLinework(closeHairlines(source));
}

function magnitude(source: Linework): number {
  const { minX, minY, maxX, maxY } = rangeEnvelope(source.xy, 0, vertexTotal(source));
  return Math.max(-minX, -minY, maxX, maxY, 0);
}

function moveOnto(source: Linework, precision: Grid | 'float32'): MarkedLinework {
  if (precision !== 'float32' && precision.toSteps(magnitude(source)) < MOST_STEPS) return snapRound(source, precision);
  return unmarked(mapLinework(source, (value) => roundTo(precision, value)));
}

/** The nearest ordinate that the precision allows. */
export function roundTo(precision: Precision, value: number): number {
  if (precision === undefined) return value;
  if (precision !== 'float32') return precision.round(value);
  const rounded = Math.fround(value);
  if (Number.isFinite(rounded) || !Number.isFinite(value)) return rounded;
  throw new TopobenchError(`The ordinate ${value} is too large for a 32-bit float.`);
}

function settle(
  start: MarkedLinework,
  precision: Precision,
  firstPairs?: number[],
  rounds = ROUNDS,
): Noding | undefined {
  let current = start;
  let hasOverlaps = false;
  let mostCrossings = PAIR_LIMITS.crossings;
  for (let round = 0; round < rounds; round++) {
    const { xy, marks } = current;
    const tree = round === 0 && firstPairs ? undefined : new SegmentTree(current);
    let entries = firstPairs ?? [];
    if (tree) {
      const options = { crossings: mostCrossings, pairs: PAIR_LIMITS.pairs, knownJoints: marks };
      const pairs = pairsWithin(tree, options, round === 0 ? undefined : (s) => (marks[s] & MOVED) !== 0);
      if (round > 0 && pairs.full) return undefined;
      entries = completeEntries(pairs);
    }
    if (round === 0) mostCrossings = 64 + entries.length / 6;
    const reach = round < PLAIN_ROUNDS ? 0 : (precision === 'float32' ? 2 ** -24 : 2 ** -53) * round;
    const splits = new Splits(current);
    for (let i = 0; i < entries.length; i += 3) {
      const s = entries[i];
      const t = entries[i + 1];
      const how = entries[i + 2];
      if (how === CROSS) {
        if (reach === 0 || !snapToEnd(current, splits, s, t, reach)) splitAtCrossing(xy, splits, s, t, precision);
        continue;
      }
      if (how & OVERLAP) hasOverlaps = true;
      if (how & S_START_ON_T) splitAtVertex(current, splits, t, s, false);
      if (how & S_END_ON_T) splitAtVertex(current, splits, t, s + 1, false);
      if (how & T_START_ON_S) splitAtVertex(current, splits, s, t, false);
      if (how & T_END_ON_S) splitAtVertex(current, splits, s, t + 1, false);
    }
    const next = splits.apply();
    if (!splits.moves) {
      const linework = { xy: next.xy, zm: next.zm, starts: next.starts, marks: next.marks, hasOverlaps };
      return { linework, tree: next === current ? tree : undefined };
    }
    current = next;
  }
  return undefined;
}

function splitAtVertex({ xy, marks }: MarkedLinework, splits: Splits, s: number, vertex: number, off: boolean): void {
  marks[vertex] |= NODE;
  splits.add(s, xy[2 * vertex], xy[2 * vertex + 1], off);
}

function splitAtCrossing(xy: Float64Array, splits: Splits, s: number, t: number, precision: Precision): void {
  crossing.set(xy, s, xy, t);
  const x = roundTo(precision, crossing.x);
  const y = roundTo(precision, crossing.y);
  // Two upright or level segments cross at doubles. Any other crossing may be off, if only on an unrelated segment.
  const off = precision !== undefined || !isAligned(xy, s) || !isAligned(xy, t);
  splits.add(s, x, y, off);
  splits.add(t, x, y, off);
}

function isAligned(xy: Float64Array, s: number): boolean {
  return xy[2 * s] === xy[2 * s + 2] || xy[2 * s + 1] === xy[2 * s + 3];
}

/** Leads one of two crossing segments through the nearest end of the other, if that is within `reach` of its size. */
function snapToEnd(linework: MarkedLinework, splits: Splits, s: number, t: number, reach: number): boolean {
  const { xy } = linework;
  let nearest = 0;
  for (let k = 0; k < 4; k++) nearest = Math.max(nearest, Math.abs(xy[2 * s + k]), Math.abs(xy[2 * t + k]));
  nearest *= reach;
  let chosen = -1;
  for (let k = 0; k < 4; k++) {
    const gap = k < 2 ? gapBeside(xy, t, s + k) : gapBeside(xy, s, t + k - 2);
    if (!(gap <= nearest)) continue;
    nearest = gap;
    chosen = k;
  }
  if (chosen >= 0) splitAtVertex(linework, splits, chosen < 2 ? t : s, chosen < 2 ? s + chosen : t + chosen - 2, true);
  return chosen >= 0;
}

/** About how far a vertex is from a segment; infinite if it is outside the segment's box. */
function gapBeside(xy: Float64Array, s: number, vertex: number): number {
  const x = xy[2 * vertex];
  const y = xy[2 * vertex + 1];
  const [ax, ay, bx, by] = xy.subarray(2 * s, 2 * s + 4);
  // Staying within the box makes each piece shorter than the whole, so that snapping cannot go round in circles.
  if (x < Math.min(ax, bx) || x > Math.max(ax, bx) || y < Math.min(ay, by) || y > Math.max(ay, by)) return Infinity;
  const size = Math.hypot(bx - ax, by - ay);
  return Math.abs(((bx - ax) / size) * (y - ay) - ((by - ay) / size) * (x - ax));
}
