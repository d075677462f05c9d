import type { Layer } from '../../../formats/layer.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { derivedLayer } from '../../../layers/columns.ts';
import type { Condition } from '../../../layers/query/filter.ts';
import { type Holding, joinHoldings } from '../../../layers/query/holding.ts';
import { type TaskOptions, workerTasks } from '../../workers/pool.ts';
import { spreadLayer } from '../../workers/spread.ts';

// The questions that are asked of each feature alone, spread over the machine's cores.

export const queryTasks = workerTasks<typeof import('./query.tasks.ts')>('query');

export async function filterOnCores(
  layer: Layer,
  conditions: Condition[],
  any: boolean,
  options: TaskOptions,
): Promise<Layer> {
  const shares = await spreadLayer(
    layer,
    async (share, own) => {
      const passes = await queryTasks.filter({ layer: share, conditions, any }, own);
      return share.features.filter((_, i) => passes[i]);
    },
    { ...options, baggage: conditions },
  );
  return derivedLayer(layer, { features: shares.flat() });
}

export async function nearOnCores(
  layer: Layer,
  geometry: Geometry,
  metres: number,
  options: TaskOptions,
): Promise<Layer> {
  const shares = await spreadLayer(layer, (share, own) => queryTasks.near({ layer: share, geometry, metres }, own), {
    ...options,
    baggage: [geometry],
  });
  const { fields } = shares[0];
  const { name } = fields[fields.length - 1];
  const features = shares.flatMap((share) => share.features);
  features.sort((p, q) => Number(p.properties[name]) - Number(q.properties[name]));
  return derivedLayer(layer, { features, fields });
}

export async function holdOnCores(
  layer: Layer,
  polygons: Layer,
  partly: boolean,
  options: TaskOptions,
): Promise<Holding> {
  const xy = placesOf(layer);
  if (xy) return queryTasks.holdPoints({ xy, polygons }, options);
  return joinHoldings(
    await spreadLayer(layer, (share, own) => queryTasks.hold({ layer: share, polygons, partly }, own), {
      ...options,
      baggage: polygons.features,
    }),
  );
}

/** The X and Y of a layer that has only points. They reach a worker far sooner than its features would. */
function placesOf({ features }: Layer): Float64Array | undefined {
  const xy = new Float64Array(2 * features.length).fill(Number.NaN);
  for (let i = 0; i < features.length; i++) {
    const { geometry } = features[i];
    if (!geometry) continue;
    const values = geometry.type === 'Point' ? geometry.coordinates.values : undefined;
    if (!values || !Number.isFinite(values[0] + values[1])) return undefined;
    xy[2 * i] = values[0];
    xy[2 * i + 1] = values[1];
  }
  return xy;
}
