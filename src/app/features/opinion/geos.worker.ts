// GEOS runs here and nowhere else. Its file is not in the bundle: the page says where it is.
import { expose } from 'comlink';
import { type ResultDifference, resultDifference } from '../../../cases/difference.ts';
import type { Operands } from '../../../cases/shrink/trial.ts';
import type { Job } from '../../../operations/run-steps.ts';
import type { Step } from '../../../operations/steps.ts';
import type { Progress } from '../../workers/task.ts';
import { type ResultSummary, summarise } from '../cases/summary.ts';
import { type SoFar, shrinkWatched } from '../shrink/watched.ts';
import { type Comparison, compare, disagreeCondition } from './compare.ts';
import { GeosSession } from './geos-session.ts';

export interface Opinion extends Comparison {
  /** Such as "GEOS 3.13.0". */
  readonly engine: string;
  readonly summaries: readonly [ours?: ResultSummary, theirs?: ResultSummary];
  /** What only our result has, and what only GEOS's has. */
  readonly difference?: ResultDifference;
}

const MILLISECONDS_BETWEEN_REPORTS = 50;
let starting: Promise<GeosSession> | undefined;

function sessionFrom(url: string): Promise<GeosSession> {
  starting ??= import(/* @vite-ignore */ url).then((module) => GeosSession.start(module.default));
  return starting;
}

const service = {
  async ask(url: string, job: Job): Promise<Opinion> {
    const session = await sessionFrom(url);
    const comparison = compare(session, job);
    const [ours, theirs] = [comparison.ours.result, comparison.theirs.result];
    const isDrawn = comparison.disagreement !== undefined && ours?.kind === 'geometry' && theirs?.kind === 'geometry';
    return {
      ...comparison,
      engine: `GEOS ${session.geos.GEOSversion().split('-')[0]}`,
      summaries: [ours && summarise(ours), theirs && summarise(theirs)],
      difference: isDrawn ? resultDifference(ours.value, theirs.value) : undefined,
    };
  },

  async shrink(url: string, steps: readonly Step[], start: Operands): Promise<SoFar> {
    const condition = disagreeCondition(await sessionFrom(url), steps, start);
    let reported = 0;
    return shrinkWatched(start, [condition], (progress: Progress) => {
      if (performance.now() - reported < MILLISECONDS_BETWEEN_REPORTS) return;
      reported = performance.now();
      postMessage({ progress });
    });
  },
};

export type GeosService = typeof service;

expose(service);
