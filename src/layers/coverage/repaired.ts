import type { Layer } from '../../formats/layer.ts';
import { counted, listed } from '../../formats/text/wording.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { repairLayer } from '../repair.ts';

/** The layer with its invalid features repaired, and a note of that as its only one. Mixed SRIDs are refused. */
export function repairedForUse(layer: Layer): Layer {
  const srids = [...new Set(layer.features.flatMap(({ geometry }) => geometry?.srid ?? []))];
  if (srids.length > 1)
    throw new TopobenchError(`The features have different SRIDs, ${listed(srids)}. Reproject them to one.`);
  const { layer: repaired, repairs } = repairLayer(layer);
  const which = listed(repairs.map(({ feature }) => feature));
  const notes =
    repairs.length === 0 ? [] : [`Taken as repaired: ${counted(repairs.length, 'invalid feature')} (${which}).`];
  return { ...repaired, notes };
}
