// A, B and the layers as one list, for the actions that apply to any of them.
import type { Layer } from '../../formats/layer.ts';
import { withFeature } from './actions.ts';
import { letter, OPERAND_NAMES, type OperandName, usableGeometry, type Work } from './work.ts';

export interface Target {
  /** `a`, `b`, `result`, or a layer's id. */
  readonly id: string;
  readonly label: string;
  /** A lone geometry is a layer that is `bare`. */
  readonly layer: Layer;
}

function operandTarget(work: Work, name: OperandName): Target | undefined {
  const geometry = usableGeometry(work[name]);
  if (!geometry) return undefined;
  const features = [{ geometry, properties: {} }];
  const layer: Layer = {
    name,
    format: 'Geometry',
    features,
    fields: [],
    notes: [],
    srid: geometry.srid,
    prj: work[name].prj,
    bare: true,
  };
  return { id: name, label: letter(name), layer };
}

export function targetsOf(work: Work): Target[] {
  return [
    ...OPERAND_NAMES.flatMap((name) => operandTarget(work, name) ?? []),
    ...work.layers.map(({ id, layer }) => ({ id, label: `Layer ${layer.name}`, layer })),
  ];
}

/** The work with another form of a layer. A or B follows if it is one of its features, unedited, and still there. */
export function withLayer(work: Work, id: string, layer: Layer): Work {
  const before = work.layers.find((entry) => entry.id === id)?.layer;
  let next: Work = { ...work, layers: work.layers.map((entry) => (entry.id === id ? { ...entry, layer } : entry)) };
  for (const name of OPERAND_NAMES) {
    const { feature, ...operand } = work[name];
    if (feature?.layer !== id) continue;
    const follows =
      before?.features.length === layer.features.length &&
      before.features[feature.index]?.geometry === operand.geometry;
    next = follows ? withFeature(next, name, id, feature.index) : { ...next, [name]: operand };
  }
  return next;
}
