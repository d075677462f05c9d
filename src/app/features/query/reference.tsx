import type { ReactNode } from 'react';
import type { Layer } from '../../../formats/layer.ts';
import { withSrid } from '../../../geometry/constructors.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { wholeOf } from '../../../layers/whole.ts';
import { getWork } from '../../state/store.ts';
import { letter, OPERAND_NAMES, usableGeometry, type WorkLayer } from '../../state/work.ts';
import { Select, TextInput } from '../../ui/controls.tsx';

/** The geometry that a question is asked about: `a`, `b`, the id of a layer, or `text`. */
export interface Reference {
  readonly source: string;
  readonly text: string;
}

export function firstReference(): Reference {
  return { source: OPERAND_NAMES.find((name) => usableGeometry(getWork()[name])) ?? 'text', text: '' };
}

/** Systems with an SRID are compared by the engine. Those known only by their definitions are compared here. */
export function requireSameSystem(layer: Layer, other: Pick<Layer, 'srid' | 'prj'>, name: string): void {
  const [own, theirs] = [layer, other].map(({ srid, prj }) => srid ?? prj);
  if (own === undefined || theirs === undefined || own === theirs || (layer.srid && other.srid)) return;
  throw new Error(`${layer.name} and ${name} have different coordinate systems. Reproject one of them first.`);
}

export async function geometryOf({ source, text }: Reference, layer: Layer): Promise<Geometry> {
  const work = getWork();
  const name = OPERAND_NAMES.find((each) => each === source);
  if (name) {
    const geometry = usableGeometry(work[name]);
    if (!geometry) throw new Error(`${letter(name)} holds no geometry.`);
    requireSameSystem(layer, { srid: geometry.srid, prj: work[name].prj }, letter(name));
    return geometry;
  }
  const other = work.layers.find(({ id }) => id === source)?.layer;
  if (other) requireSameSystem(layer, other, other.name);
  else if (text.trim() === '') throw new Error('Type or paste the geometry.');
  const whole = other ?? (await import('../../../formats/find/read-text.ts')).readText(text).layer;
  const geometry = wholeOf(whole);
  return withSrid(geometry, whole.srid ?? geometry.srid);
}

export function ReferenceInput({
  entry,
  value,
  onChange,
}: {
  entry: WorkLayer;
  value: Reference;
  onChange(value: Reference): void;
}): ReactNode {
  const work = getWork();
  const options = [
    ...OPERAND_NAMES.map((name) => ({ value: name, label: letter(name), disabled: !usableGeometry(work[name]) })),
    ...work.layers.filter(({ id }) => id !== entry.id).map(({ id, layer }) => ({ value: id, label: layer.name })),
    { value: 'text', label: 'Text' },
  ];
  return (
    <>
      <Select<string>
        label="Geometry"
        value={value.source}
        options={options}
        onChange={(source) => onChange({ ...value, source })}
      />
      {value.source === 'text' && (
        <TextInput
          label="Geometry as text"
          className="mono grow"
          placeholder="POINT (-0.1276 51.5072)"
          value={value.text}
          onChange={(text) => onChange({ ...value, text })}
        />
      )}
    </>
  );
}
