import { type ReactNode, useEffect, useState } from 'react';
import { dimension } from '../../../geometry/traversal.ts';
import { withCounts } from '../../../layers/query/join-columns.ts';
import { getWork } from '../../state/store.ts';
import type { WorkLayer } from '../../state/work.ts';
import { Checkbox, Field, Segmented, Select } from '../../ui/controls.tsx';
import { holdOnCores, queryTasks, tagInSlices } from './asking.ts';
import { QueryDialog } from './query-dialog.tsx';
import { requireSameSystem } from './reference.tsx';

const RESULTS = [
  { value: 'tag', label: 'Tag each feature' },
  { value: 'count', label: 'Count per polygon' },
];

function hasAreas({ layer }: WorkLayer): boolean {
  return layer.features.some(({ geometry }) => geometry && dimension(geometry) === 2);
}

/** The likeliest roles: the listed layer is tagged, unless it alone has polygons. */
function firstRoles(entry: WorkLayer): { features: WorkLayer; polygons: WorkLayer } {
  const others = getWork().layers.filter(({ id }) => id !== entry.id);
  const polygons = others.findLast(hasAreas);
  return polygons ? { features: entry, polygons } : { features: others.at(-1) ?? entry, polygons: entry };
}

export function JoinDialog({ entry }: { entry: WorkLayer }): ReactNode {
  const { layers } = getWork();
  const [roles, setRoles] = useState(() => firstRoles(entry));
  const [result, setResult] = useState('tag');
  const [field, setField] = useState('');
  const [partly, setPartly] = useState(false);
  useEffect(() => void queryTasks.rehearseJoin(undefined).catch(() => {}), []);
  const [layer, polygons] = [roles.features.layer, roles.polygons.layer];
  const count = result === 'count';
  const choice = (role: keyof typeof roles, label: string): ReactNode => (
    <Field label={label}>
      <Select
        label={label}
        value={roles[role].id}
        options={layers.map((each) => ({ value: each.id, label: each.layer.name }))}
        onChange={(id) => {
          setRoles({ ...roles, [role]: layers.find((each) => each.id === id) });
          setField('');
        }}
      />
    </Field>
  );
  return (
    <QueryDialog
      title="Spatial join"
      description="Matches each feature with the polygon that holds it. A point on a border goes to the first."
      action="Join"
      name={count ? `${polygons.name}, counting ${layer.name}` : `${layer.name} in ${polygons.name}`}
      source={count ? roles.polygons : roles.features}
      run={async (options) => {
        requireSameSystem(layer, polygons, polygons.name);
        const holding = await holdOnCores(layer, polygons, partly, options);
        return count
          ? withCounts(polygons, holding, {})
          : tagInSlices(layer, polygons, holding, { ...options, fields: field === '' ? undefined : [field] });
      }}
    >
      {choice('features', 'Features')}
      {choice('polygons', 'Polygons')}
      <Field label="Result">
        <Segmented label="Result" value={result} options={RESULTS} onChange={(next) => setResult(next)} />
      </Field>
      {!count && (
        <Field label="Tag with">
          <Select
            label="Tag with"
            value={field}
            options={[
              { value: '', label: 'All fields' },
              ...polygons.fields.map(({ name }) => ({ value: name, label: name })),
            ]}
            onChange={(next) => setField(next)}
          />
        </Field>
      )}
      <Checkbox checked={partly} onChange={setPartly}>
        Also match a feature that only reaches into a polygon
      </Checkbox>
    </QueryDialog>
  );
}
