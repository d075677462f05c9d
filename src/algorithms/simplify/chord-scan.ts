import { sequenceLength } from '../../geometry/sequence.ts';
import { pickVertices } from '../../geometry/sequence-builder.ts';
import type { Sequence } from '../../geometry/types.ts';
import { floats, ints } from '../../kernel/memory.ts';
import { unitFactor } from '../affine/unit-scale.ts';

const RUN = 32;
/** A stretch of fewer vertices is scanned whole. */
const WORTH_SKIPPING = 8 * RUN;
/** Far more than the rounding of a distance, as a share of the lengths that go into it. */
const SLACK = 1e-12;

interface Runs {
  /** The vertices between runs, side by side for the processor's cache. */
  readonly ends: Sequence;
  /** For each run, a bound on how far its vertices are from the segment that joins its ends. */
  readonly bulges: Float64Array;
  /** The distances of the ends from the chord at hand. */
  readonly gaps: Float64Array;
}

/**
 * Scans a stretch of a path for the vertex farthest from its chord. The path is cut into runs, and no vertex of a run
 * is farther off than the farther of its ends plus its own bulge, so a long stretch can skip most of them.
 */
export class ChordScan {
  /** How many vertices have been looked at. */
  looks = 0;
  private readonly path: Sequence;
  private runs: Runs | undefined;

  constructor(path: Sequence) {
    this.path = path;
  }

  /** The first of the farthest vertices strictly between the two, or the middle one if all are on the chord. */
  farthest(from: number, to: number): number {
    chord.start(this.path, from, to);
    if (to - from < WORTH_SKIPPING) this.scan(from + 1, to);
    else this.scanByRuns(from, to);
    return chord.farthest;
  }

  private scan(start: number, end: number): void {
    this.looks += end - start;
    chord.scan(this.path, start, end);
  }

  private scanByRuns(from: number, to: number): void {
    const { path } = this;
    if (!this.runs) {
      this.runs = runsOf(path);
      chord.start(path, from, to);
    }
    const { ends, bulges, gaps } = this.runs;
    const first = Math.floor(from / RUN) + 1;
    const last = Math.floor((to - 1) / RUN);
    let floor = 0;
    for (let run = first; run <= last; run++) {
      gaps[run] = chord.distanceOf(ends, run);
      floor = Math.max(floor, gaps[run]);
    }
    this.looks += last - first;
    floor -= SLACK * (floor + chord.length());
    this.scan(from + 1, first * RUN);
    for (let run = first; run < last; run++) {
      if (!(Math.max(gaps[run], gaps[run + 1]) + bulges[run] < floor)) this.scan(run * RUN, (run + 1) * RUN);
    }
    this.scan(last * RUN, to);
  }
}

function runsOf(path: Sequence): Runs {
  const bulges = floats(Math.floor((sequenceLength(path) - 1) / RUN));
  for (let run = 0; run < bulges.length; run++) {
    chord.start(path, run * RUN, (run + 1) * RUN);
    chord.scan(path, run * RUN + 1, (run + 1) * RUN);
    const bulge = chord.distanceOf(path, chord.farthest);
    bulges[run] = bulge + SLACK * (bulge + chord.length());
  }
  const ends = pickVertices(
    path,
    ints(bulges.length + 1).map((_, run) => run * RUN),
  );
  return { ends, bulges, gaps: floats(bulges.length + 1) };
}

/** A chord at about unit size, where squares neither overflow nor vanish, and the farthest vertex seen so far. */
class Chord {
  farthest = 0;
  private most = 0;
  private ax = 0;
  private ay = 0;
  private dx = 0;
  private dy = 0;
  private scale = 1;

  start({ values, dimension }: Sequence, from: number, to: number): void {
    const ax = values[from * dimension];
    const ay = values[from * dimension + 1];
    const dx = values[to * dimension] - ax;
    const dy = values[to * dimension + 1] - ay;
    this.farthest = (from + to) >> 1;
    const middle = this.farthest * dimension;
    this.scale = unitFactor(
      Math.abs(dx) + Math.abs(dy) + Math.abs(values[middle] - ax) + Math.abs(values[middle + 1] - ay),
    );
    this.ax = ax;
    this.ay = ay;
    this.dx = dx * this.scale;
    this.dy = dy * this.scale;
    this.most = 0;
  }

  scan({ values, dimension }: Sequence, start: number, end: number): void {
    const { ax, ay, dx, dy, scale } = this;
    let { most, farthest } = this;
    for (let vertex = start; vertex < end; vertex++) {
      const measure = remoteness(
        (values[vertex * dimension] - ax) * scale,
        (values[vertex * dimension + 1] - ay) * scale,
        dx,
        dy,
      );
      if (measure <= most) continue;
      most = measure;
      farthest = vertex;
    }
    this.most = most;
    this.farthest = farthest;
  }

  distanceOf({ values, dimension }: Sequence, vertex: number): number {
    const { ax, ay, dx, dy, scale } = this;
    const x = (values[vertex * dimension] - ax) * scale;
    const y = (values[vertex * dimension + 1] - ay) * scale;
    return Math.sqrt(remoteness(x, y, dx, dy) / (dx * dx + dy * dy || 1)) / scale;
  }

  length(): number {
    return (Math.abs(this.dx) + Math.abs(this.dy)) / this.scale;
  }
}

/** One serves every scan, as there are about as many scans as vertices. */
const chord = new Chord();

/** The squared distance of (x, y) from the segment between the origin and (dx, dy), times its squared length if any. */
function remoteness(x: number, y: number, dx: number, dy: number): number {
  const squared = dx * dx + dy * dy;
  const along = x * dx + y * dy;
  const across = x * dy - y * dx;
  const beyond = along < 0 ? along : along > squared ? along - squared : 0;
  return squared > 0 ? across * across + beyond * beyond : x * x + y * y;
}
