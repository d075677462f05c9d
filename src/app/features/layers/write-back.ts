import { withSrid } from '../../../geometry/constructors.ts';
import { amend, onWorkChange } from '../../state/store.ts';
import { OPERAND_NAMES, type Operand, type OperandName, type Work } from '../../state/work.ts';

/** A layer is redrawn, checked and saved when it changes, so a drag reaches it only once it pauses this long. */
const PAUSE = 250;

/** The work with an operand's shape in the feature that it was taken from, unless it has left the layer's system. */
function withWriteBack(work: Work, { feature, geometry }: Operand): Work {
  const entry = work.layers.find(({ id }) => id === feature?.layer);
  const old = feature && entry?.layer.features[feature.index];
  if (!feature || !entry || !old || old.geometry === (geometry ?? null)) return work;
  const srid = entry.layer.srid ?? old.geometry?.srid;
  if (geometry?.srid !== undefined && geometry.srid !== srid) return work;
  const features = entry.layer.features.with(feature.index, {
    ...old,
    geometry: geometry ? withSrid(geometry, srid) : null,
  });
  return {
    ...work,
    layers: work.layers.map((each) => (each === entry ? { ...entry, layer: { ...entry.layer, features } } : each)),
  };
}

/** Puts edits of A and B back into their layers, as part of the step that made them. */
export function startWritingBack(): void {
  const waiting = new Map<OperandName, { operand: Operand; timer: ReturnType<typeof setTimeout> }>();
  const flush = (name: OperandName): void => {
    const edit = waiting.get(name);
    if (!edit) return;
    waiting.delete(name);
    clearTimeout(edit.timer);
    amend((work) => withWriteBack(work, edit.operand));
  };
  onWorkChange((work, before) => {
    for (const name of OPERAND_NAMES) {
      const operand = work[name];
      if (operand.feature !== before[name].feature) flush(name);
      else if (operand.feature && operand.geometry !== before[name].geometry) {
        clearTimeout(waiting.get(name)?.timer);
        waiting.set(name, { operand, timer: setTimeout(() => flush(name), PAUSE) });
      }
    }
  });
}
