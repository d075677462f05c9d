import { envelope } from '../../geometry/envelope.ts';
import { primitives } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import { type AdviceList, listAdvice } from './advice.ts';
import { antimeridianJumps, jumpsOf } from './antimeridian.ts';
import { nearTouches } from './near-touches.ts';
import { type Outline, outlinesOf } from './outline.ts';
import { repeatedVertices } from './repeats.ts';
import { ringDirection } from './ring-direction.ts';
import { isSliver, slivers } from './slivers.ts';
import { spikes } from './spikes.ts';
import { swappedAxes } from './swapped-axes.ts';

export interface AdviceOptions {
  /**
   * Whether the coordinates are degrees. By default they are for an SRID from 4000 to 4999 and are not for any other;
   * without an SRID the numbers decide.
   */
  readonly geographic?: boolean;
  /** False leaves the direction of rings alone, as for a shapefile, whose format wants the opposite of RFC 7946. */
  readonly ringDirection?: boolean;
}

/**
 * What is allowed but seldom meant: repeated vertices, spikes, slivers, near-touches, ring direction, jumps of the
 * antimeridian and swapped axes. Takes any input. An empty geometry gets no advice, nor does a ring or line that is
 * collapsed or holds a NaN. At most 10,000 items are listed.
 */
export function advise(g: Geometry, options: AdviceOptions = {}): AdviceList {
  const { geographic = g.srid === undefined ? undefined : g.srid >= 4000 && g.srid < 5000 } = options;
  const box = envelope(g);
  const swapped = geographic === false ? [] : swappedAxes(g, box, geographic === true);
  const inDegrees = geographic !== false && Math.max(-box.minX, box.maxX, -2 * box.minY, 2 * box.maxY) < 180.01;

  // An outline that jumps is not the shape that was meant, and nothing more can be said of that from its form.
  const jumps = new Map<Outline, number[]>();
  const all = outlinesOf(g);
  for (const outline of inDegrees ? all : []) {
    const edges = jumpsOf(outline, geographic === true);
    if (edges.length > 0) jumps.set(outline, edges);
  }
  const outlines = all.filter((outline) => !jumps.has(outline));
  const thin = new Set(outlines.filter(isSliver));
  // The ends of an open ring may all but touch, and `validate` says so.
  const whole = outlines.filter(({ closed, role }) => closed || role === 'line');
  // Swapping the axes turns every ring round.
  const directed = options.ringDirection === false || swapped.length > 0 ? [] : outlines;

  return listAdvice([
    swapped,
    antimeridianJumps(jumps),
    ringDirection(directed),
    slivers(thin, primitives(g).length),
    spikes(outlines.filter((outline) => !thin.has(outline))),
    repeatedVertices(outlines, thin),
    nearTouches(whole, thin),
  ]);
}
