import type { Engine, Job } from './engine.ts';

export interface Timing {
  readonly ms: number;
  readonly answer: number;
}

/**
 * The best of several rounds, each on fresh inputs. Slow jobs get fewer rounds. No collection is forced in between, as
 * that throws away compiled JavaScript, which ordinary ones do not.
 */
export function time<G>(job: Job, engine: Engine<G>, rounds: number): Timing {
  let best = Infinity;
  let answer = 0;
  for (let round = 0, spent = 0; round < rounds && spent < 3000; round++) {
    const work = job.setUp(engine);
    const start = performance.now();
    const sumUp = work();
    const ms = performance.now() - start;
    best = Math.min(best, ms);
    spent += ms;
    answer = sumUp();
    engine.release();
  }
  return { ms: best, answer };
}

/** Whether two engines' answers agree. If not, the benchmark will end as a failure. */
export function agree(job: Job, ours: Timing, theirs: Timing): boolean {
  const agrees = Math.abs(ours.answer - theirs.answer) <= job.tolerance * Math.abs(theirs.answer);
  if (!agrees) process.exitCode = 1;
  return agrees;
}

/** Prints the head of a Markdown table, and gives a function that prints a row. */
export function table(title: string, columns: readonly string[]): (...cells: (string | number)[]) => void {
  const row = (...cells: (string | number)[]): void => {
    const texts = cells.map((cell) => (typeof cell === 'string' ? cell : cell.toFixed(cell < 20 ? 1 : 0)));
    console.log(
      `| ${texts.map((text, i) => (i === 0 ? text.padEnd(36) : text.padStart(columns[i].length))).join(' | ')} |`,
    );
  };
  console.log(`\n## ${title}\n`);
  row(...columns);
  console.log(
    `|${columns.map((column, i) => (i === 0 ? '-'.repeat(38) : `${'-'.repeat(column.length + 1)}:`)).join('|')}|`,
  );
  return row;
}

export function verdict(isMet: boolean): string {
  return isMet ? 'met' : 'MISSED';
}
