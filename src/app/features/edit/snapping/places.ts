import type { Position } from '../../../../geometry/types.ts';
import { Crossing } from '../../../../kernel/crossing.ts';
import { CROSS, meeting, onSegment } from '../../../../kernel/segments.ts';
import { roundToStep } from '../../../canvas/rounding.ts';

export type Segment = readonly [from: Position, to: Position];

/** The doubles nearest to where two segments cross, if they do. */
export function crossingOf(s: Segment, t: Segment): Position | undefined {
  if (meeting(...s[0], ...s[1], ...t[0], ...t[1]) !== CROSS) return undefined;
  const { x, y } = new Crossing().set(s.flat(), 0, t.flat(), 0);
  return [x, y];
}

/**
 * A place on a segment close to `near`, with few digits. A sloping segment passes exactly through few pairs of doubles:
 * if none of the short ones nearby is such a pair, the answer is as close to the segment as doubles get.
 */
export function placeOnSegment([p, q]: Segment, near: Position, step: number): { at: Position; exact: boolean } {
  const [along, across] = Math.abs(q[0] - p[0]) >= Math.abs(q[1] - p[1]) ? [0, 1] : [1, 0];
  const [least, most] = [Math.min(p[along], q[along]), Math.max(p[along], q[along])];
  const placeAt = (offset: number, digits: number): Position => {
    const u = Math.min(Math.max(roundToStep(near[along] + offset * step, step), least), most);
    const v = p[across] + ((u - p[along]) * (q[across] - p[across])) / (q[along] - p[along]);
    const short = p[across] === q[across] ? v : roundToStep(v, step * digits);
    return along === 0 ? [u, short] : [short, u];
  };
  const at = [0, 0.5, -0.5, 1, -1, 2, -2]
    .flatMap((offset) => [placeAt(offset, 1), placeAt(offset, 1e-3)])
    .find((place) => onSegment(...p, ...q, ...place));
  if (at) return { at, exact: true };
  const nearest = placeAt(0, 0);
  return { at: nearest, exact: onSegment(...p, ...q, ...nearest) };
}

/** The nearest multiple of a grid's size, without the noise of binary arithmetic: 0.3, not 0.30000000000000004. */
export function roundToGrid(value: number, size: number): number {
  const multiple = Math.round(value / size) * size + 0;
  if (!Number.isFinite(multiple)) return value;
  const short = Number(multiple.toPrecision(15));
  return Number.isInteger(Math.log2(size)) || Math.abs(short - multiple) > size / 1000 ? multiple : short;
}
