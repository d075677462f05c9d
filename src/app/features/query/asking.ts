import type { Feature, Layer } from '../../../formats/layer.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { derivedLayer, withAttributes } from '../../../layers/columns.ts';
import type { Condition } from '../../../layers/query/filter.ts';
import { type Holding, joinHoldings, requireSameSrid } from '../../../layers/query/holding.ts';
import { type JoinOptions, joinedColumns } from '../../../layers/query/join-columns.ts';
import { placesOf } from '../../../layers/query/point-groups.ts';
import { inSlices } from '../../ui/next-task.ts';
import { CORES, type TaskOptions, workerTasks } from '../../workers/pool.ts';
import { spreadLayer } from '../../workers/spread.ts';

// The questions that are asked of each feature alone, spread over the machine's cores.

/** Each worker indexes the polygons anew, which pays only for so many points. */
const LEAST_POINTS = 100_000;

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
  requireSameSrid(layer, polygons);
  // Bare numbers reach a worker far sooner than features would.
  const xy = placesOf(layer);
  if (xy) {
    const length = Math.min(CORES, Math.max(1, Math.floor(layer.features.length / LEAST_POINTS)));
    const size = 2 * Math.ceil(layer.features.length / length);
    const shares = Array.from({ length }, (_, i) => xy.slice(i * size, (i + 1) * size));
    return joinHoldings(
      await Promise.all(shares.map((share) => queryTasks.holdPoints({ xy: share, polygons }, options))),
    );
  }
  return joinHoldings(
    await spreadLayer(layer, (share, own) => queryTasks.hold({ layer: share, polygons, partly }, own), {
      ...options,
      baggage: polygons.features,
    }),
  );
}

/** The tagged layer is made on the page, so that it shares its geometries with the plain one. */
export async function tagInSlices(
  layer: Layer,
  polygons: Layer,
  holding: Holding,
  { signal, ...options }: JoinOptions & TaskOptions,
): Promise<Layer> {
  const { tags, ...joined } = joinedColumns(layer, polygons, holding, options);
  const features: Feature[] = [];
  await inSlices(layer.features.length, (i) => features.push(withAttributes(layer.features[i], tags(i))), signal);
  return derivedLayer(layer, { ...joined, features });
}
