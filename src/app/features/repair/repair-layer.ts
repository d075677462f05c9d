import type { RepairOptions } from '../../../algorithms/repair/make-valid.ts';
import { withFeature } from '../../state/actions.ts';
import { change, getWork } from '../../state/store.ts';
import { OPERAND_NAMES, type Work, type WorkLayer } from '../../state/work.ts';
import type { TaskOptions } from '../../workers/pool.ts';
import { spread } from '../../workers/spread.ts';
import { repairTasks } from './methods.ts';
import type { RepairedFeature } from './repair.tasks.ts';

/** The work with the repairs in its layer, and in A and B where they show a repaired feature as it was. */
function withRepairs(work: Work, { id, layer }: WorkLayer, repairs: readonly RepairedFeature[]): Work {
  const features = [...layer.features];
  for (const { index, geometry } of repairs) features[index] = { ...features[index], geometry };
  const layers = work.layers.map((entry) =>
    entry.id === id ? { ...entry, layer: { ...entry.layer, features } } : entry,
  );
  return OPERAND_NAMES.reduce<Work>(
    (next, name) => {
      const { feature, geometry } = work[name];
      const stale = feature?.layer === id && geometry === layer.features[feature.index]?.geometry;
      return stale ? withFeature(next, name, id, feature.index) : next;
    },
    { ...work, layers },
  );
}

/** Repairs every invalid feature of a layer, as one step to undo, and answers with what changed. */
export async function repairAll(
  entry: WorkLayer,
  how: RepairOptions,
  options: TaskOptions,
): Promise<RepairedFeature[]> {
  const { name, features } = entry.layer;
  const geometries = features.map(({ geometry }) => geometry);
  const repairs = (
    await spread(geometries, (share, own) => repairTasks.repairShare({ ...share, ...how }, own), options)
  ).flat();
  if (getWork().layers.find(({ id }) => id === entry.id)?.layer.features !== features) {
    throw new Error(`${name} changed while it was being repaired, so it was left as it is.`);
  }
  if (repairs.length > 0) change(`Repair ${name}`, (work) => withRepairs(work, entry, repairs));
  return repairs;
}
