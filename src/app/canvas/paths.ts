import type { PathSink } from './pen.ts';

/** A path of more points than this is stroked in pieces of that size, and one pixel wide, which is far quicker. */
export const LONG_PATH = 3000;

/** The paths that rings and lines trace, kept so that they can be filled and then stroked. */
export class Paths implements PathSink {
  /** Left and top by turns. */
  readonly runs: number[][] = [];
  size = 0;

  moveTo(left: number, top: number): void {
    this.runs.push([left, top]);
  }

  lineTo(left: number, top: number): void {
    this.runs[this.runs.length - 1].push(left, top);
    this.size++;
  }
}

export function addRun(context: CanvasRenderingContext2D, run: readonly number[], start = 0, end = run.length): void {
  context.moveTo(run[start], run[start + 1]);
  for (let i = start + 2; i < end; i += 2) context.lineTo(run[i], run[i + 1]);
}

export function* strokeInPieces(context: CanvasRenderingContext2D, { runs }: Paths): Generator<void> {
  const { lineWidth } = context;
  context.lineWidth = Math.min(lineWidth, 1 / devicePixelRatio);
  for (const run of runs) {
    for (let start = 0; start < run.length; start += 2 * LONG_PATH) {
      context.beginPath();
      addRun(context, run, start, Math.min(start + 2 * LONG_PATH + 2, run.length));
      context.stroke();
      yield;
    }
  }
  context.lineWidth = lineWidth;
}
