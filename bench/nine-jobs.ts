import { counties, countries, rawCountries } from './data.ts';
import type { Job } from './engine.ts';
import { geosEngine, jstsEngine, ours } from './engines.ts';
import * as jobs from './jobs.ts';
import { topobench } from './library.ts';
import { agree, table, time, verdict } from './timing.ts';

function nineJobs(): Job[] {
  const published = rawCountries().map(({ geometry }) => geometry);
  const places = countries();
  const repaired = places.map(({ geometry }) => geometry);
  const named = (...names: string[]) =>
    places.filter(({ name }) => names.includes(name)).map(({ geometry }) => geometry);
  // Moving a shape rounds its vertices, which can make it invalid.
  const moved = repaired.map((g) => [g, topobench.makeValid(topobench.translate(g, 0.13, 0.07))]);
  const allCounties = counties();
  return [
    jobs.readJob('readWkt', published),
    jobs.writeJob('writeWkt', published),
    jobs.validityJob('isValid', repaired),
    jobs.intersectionJob('intersection', moved),
    jobs.unionJob('unaryUnion', allCounties),
    jobs.bufferJob('buffer', named('Norway', 'Chile', 'Greece', 'Japan'), 0.1),
    jobs.relateJob('relate', allCounties),
    jobs.pointJob('pointInPolygon', named('Canada')[0], 200_000),
    jobs.simplifyJob('simplify', repaired, 0.05),
  ];
}

/** The nine jobs on real data, beside GEOS and, unless only some are asked for, JSTS. */
export function benchNineJobs(only: RegExp | undefined): void {
  const geos = geosEngine();
  const jsts = only ? undefined : jstsEngine();
  const row = table('Engine jobs, in ms', [
    'Job',
    'topobench',
    'geos-wasm',
    '  jsts',
    'Times geos-wasm',
    'Same answers',
    'Target',
  ]);
  const ratios: number[] = [];
  for (const job of nineJobs().filter(({ name }) => only?.test(name) ?? true)) {
    const [own, peer] = [time(job, ours, 15), time(job, geos, 15)];
    const other = jsts && time(job, jsts, 1);
    ratios.push(peer.ms / own.ms);
    const same = agree(job, own, peer) && (!other || agree(job, own, other));
    row(
      job.name,
      own.ms,
      peer.ms,
      other?.ms ?? '',
      peer.ms / own.ms,
      same ? 'yes' : 'NO',
      verdict(peer.ms / own.ms >= 1.2),
    );
  }
  const mean = Math.exp(ratios.reduce((total, ratio) => total + Math.log(ratio), 0) / ratios.length);
  row('Geometric mean', '', '', '', mean, '', verdict(mean >= 2.5));
}
