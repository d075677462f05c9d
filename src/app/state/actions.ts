import type { Layer } from '../../formats/layer.ts';
import type { Geometry } from '../../geometry/types.ts';
import { change } from './store.ts';
import { letter, type Operand, type OperandName, type TextFormat, type Work, type WorkLayer } from './work.ts';

/** The work with another shape as A or B, or with none. */
export function withGeometry(
  work: Work,
  name: OperandName,
  geometry: Geometry | undefined,
  origin: Pick<Operand, 'prj' | 'feature'> = {},
): Work {
  return { ...work, [name]: { format: work[name].format, geometry, ...origin } };
}

/** The work with a changed form of the same shape, which keeps its coordinate system and its feature. */
export function withEdit(work: Work, name: OperandName, geometry: Geometry | undefined): Work {
  return { ...work, [name]: { ...work[name], geometry, typed: undefined } };
}

/** The work with new text in a pane, to be read in a worker. `fresh` says that it is not an edit of what was there. */
export function withText(work: Work, name: OperandName, given: string, fresh = true): Work {
  // Editors count a line end as one character and hide a byte-order mark, and places in the text must agree with them.
  const text = given.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const before = work[name];
  const stillFresh = before.typed !== undefined && before.typed.status !== 'read' && before.typed.fresh;
  const kept = fresh ? { format: before.format, geometry: before.geometry } : before;
  if (text === '') return withGeometry(work, name, undefined);
  const operand: Operand = {
    ...kept,
    typed: { text, status: 'reading', fresh: fresh || stillFresh || !before.geometry },
  };
  return { ...work, [name]: operand };
}

export function setGeometry(label: string, name: OperandName, geometry: Geometry | undefined): void {
  change(label, (work) => withGeometry(work, name, geometry));
}

export function editOperand(label: string, name: OperandName, geometry: Geometry | undefined): void {
  change(label, (work) => withEdit(work, name, geometry));
}

export function typeText(name: OperandName, text: string, fresh: boolean): void {
  change(`Type in ${letter(name)}`, (work) => withText(work, name, text, fresh), `type ${name}`);
}

export function setFormat(name: OperandName, format: TextFormat): void {
  change(`Rewrite ${letter(name)}`, (work) => ({ ...work, [name]: { ...work[name], format, typed: undefined } }));
}

export function swapOperands(): void {
  change('Swap A and B', (work) => ({ ...work, a: work.b, b: work.a }));
}

/** A layer ready to go into the work, shown. */
export function workLayer(layer: Layer): WorkLayer {
  return { id: crypto.getRandomValues(new Uint32Array(2)).join('-'), layer, visible: true };
}

/** The work with a feature of one of its layers as A or B. */
export function withFeature(work: Work, name: OperandName, id: string, index: number): Work {
  const layer = work.layers.find((entry) => entry.id === id)?.layer;
  if (!layer) return work;
  const geometry = layer.features[index]?.geometry ?? undefined;
  return withGeometry(work, name, geometry, { prj: layer.prj, feature: { layer: id, index } });
}

export function acceptSelfTouchingRings(accept: boolean): void {
  change('Change the rule for self-touching rings', (work) => ({ ...work, selfTouchingRingsFormHoles: accept }));
}
