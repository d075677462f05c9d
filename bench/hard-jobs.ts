import type { Geometry } from '../src/index.ts';
import type { Job } from './engine.ts';
import { geosEngine, ours } from './engines.ts';
import { comb, discs, flower, sieve, smallPairs, spiral, star, target } from './hard-shapes.ts';
import * as jobs from './jobs.ts';
import { topobench } from './library.ts';
import { agree, table, time } from './timing.ts';

const { translate, rotate } = topobench;

function shapeJobs(name: string, shape: () => Geometry, move: (g: Geometry) => Geometry, distance: number): Entry[] {
  const withMoved = (g: Geometry) => [g, move(g)];
  const entry = (job: string, make: (title: string, g: Geometry) => Job): Entry => [
    `${name}: ${job}`,
    (title) => make(title, shape()),
  ];
  return [
    entry('isValid', (title, g) => jobs.validityJob(title, [g])),
    entry('intersection', (title, g) => jobs.intersectionJob(title, [withMoved(g)])),
    entry('relate', (title, g) => jobs.relateJob(title, withMoved(g))),
    entry('buffer', (title, g) => jobs.bufferJob(title, [g], distance)),
    entry('pointInPolygon', (title, g) => jobs.pointJob(title, g, 20_000)),
  ];
}

type Entry = [title: string, make: (title: string) => Job];

const shifted = (g: Geometry): Geometry => translate(g, 0.13, 0.07);
const isRelate = ([title]: Entry): boolean => title.endsWith('relate');

const ENTRIES: Entry[] = [
  ['100,000 small overlays', (title) => jobs.intersectionJob(title, smallPairs(100_000))],
  ['10,000 discs: unaryUnion', (title) => jobs.unionJob(title, discs(10_000))],
  ...shapeJobs('spiral of 100,000', () => spiral(100_000), shifted, 0.1),
  ...shapeJobs('comb of 40,000', () => comb(40_000), shifted, 0.1),
  ...shapeJobs(
    'star of 10,000',
    () => star(10_000),
    (g) => rotate(g, 0.01, { origin: 'zero' }),
    1e-4,
  ),
  ...shapeJobs('1,000 nested bands', () => target(1000), shifted, 0.1),
  // GEOS takes more than a minute to relate the larger one.
  ...shapeJobs('100,000 holes', () => sieve(100_000), shifted, 0.1).filter((entry) => !isRelate(entry)),
  ...shapeJobs('10,000 holes', () => sieve(10_000), shifted, 0.1).filter(isRelate),
  ...shapeJobs(
    '500 petals',
    () => flower(500),
    (g) => rotate(g, 0.1, { origin: 'zero' }),
    0.1,
  ),
];

/** Small inputs and hard shapes, beside GEOS. */
export function benchHardJobs(only: RegExp | undefined): void {
  const geos = geosEngine();
  const row = table('Small inputs and hard shapes, in ms', [
    'Job',
    'topobench',
    'geos-wasm',
    'Times geos-wasm',
    'Same answers',
  ]);
  for (const [title, make] of ENTRIES.filter(([name]) => only?.test(name) ?? true)) {
    const job = make(title);
    const own = time(job, ours, 15);
    try {
      const peer = time(job, geos, 15);
      row(title, own.ms, peer.ms, peer.ms / own.ms, agree(job, own, peer) ? 'yes' : 'NO');
    } catch (error) {
      geos.release();
      row(title, own.ms, 'fails', '', error instanceof Error ? error.message : String(error));
    }
  }
}
