import type { Feature } from '../../../formats/layer.ts';
import type { Geometry, Position } from '../../../geometry/types.ts';
import { type TaskOptions, workerTasks } from '../../workers/pool.ts';
import { spread } from '../../workers/spread.ts';
import type { Faults } from './layer-check.tasks.ts';

export interface LayerCheck {
  /** How many problems each feature has. */
  readonly counts: Uint32Array;
  /** The features that have any. */
  readonly invalid: readonly number[];
  /** Where the first of the problems are. */
  readonly places: readonly Position[];
}

const tasks = workerTasks<typeof import('./layer-check.tasks.ts')>('layer-check');
const MOST_PLACES = 5000;

/** What is known of each geometry, under the OGC's rule and under Esri's: null for a valid one. */
const verdicts = [new WeakMap<Geometry, Faults | null>(), new WeakMap<Geometry, Faults | null>()];

/** A point is valid just when it is somewhere, which takes less time to see than to send to a worker. */
function isPlainPoint(g: Geometry): boolean {
  return g.type === 'Point' && Number.isFinite(g.coordinates.values[0] + g.coordinates.values[1]);
}

/** Validates features on all cores. Geometries that another layer, or this one before an edit, had are not sent again. */
export async function validateFeatures(
  features: readonly Feature[],
  selfTouchingRingsFormHoles: boolean | undefined,
  options: TaskOptions,
): Promise<LayerCheck> {
  const known = verdicts[selfTouchingRingsFormHoles ? 1 : 0];
  const unknown = features
    .map(({ geometry }) => geometry)
    .filter((g): g is Geometry => g !== null && !isPlainPoint(g) && !known.has(g));
  await spread(
    unknown,
    async ({ rows }, own) => {
      const found = await tasks.check({ geometries: rows, selfTouchingRingsFormHoles }, own);
      for (const [index, g] of rows.entries()) known.set(g, found.get(index) ?? null);
    },
    options,
  );
  const counts = new Uint32Array(features.length);
  const invalid: number[] = [];
  const places: Position[] = [];
  features.forEach(({ geometry }, index) => {
    const faults = geometry && known.get(geometry);
    if (!faults) return;
    counts[index] = faults.count;
    invalid.push(index);
    if (places.length < MOST_PLACES) places.push(...faults.places);
  });
  return { counts, invalid, places };
}
