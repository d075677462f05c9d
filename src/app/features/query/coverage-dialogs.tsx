import { type ReactNode, useState } from 'react';
import { layerExtent } from '../../canvas/navigation.ts';
import type { WorkLayer } from '../../state/work.ts';
import { Field, NumberInput, Select } from '../../ui/controls.tsx';
import { queryTasks } from './asking.ts';
import { QueryDialog } from './query-dialog.tsx';

export function DissolveDialog({ entry }: { entry: WorkLayer }): ReactNode {
  const { layer } = entry;
  const [field, setField] = useState('');
  const fields = layer.fields.map(({ name }) => ({ value: name, label: name }));
  return (
    <QueryDialog
      title={`Dissolve ${layer.name}`}
      description="Unites the features that have the same value, as a new layer."
      action="Dissolve"
      name={field === '' ? `${layer.name}, dissolved` : `${layer.name} by ${field}`}
      source={entry}
      run={(options) => queryTasks.dissolve({ layer, field: field || undefined }, options)}
    >
      <Field label="By">
        <Select
          label="By"
          value={field}
          options={[{ value: '', label: 'Nothing: unite all' }, ...fields]}
          onChange={(next) => setField(next)}
        />
      </Field>
    </QueryDialog>
  );
}

export function SimplifyDialog({ entry }: { entry: WorkLayer }): ReactNode {
  const { layer } = entry;
  const [tolerance, setTolerance] = useState(() => {
    const { minX, minY, maxX, maxY } = layerExtent(layer).box;
    return Math.max(Number((Math.max(maxX - minX, maxY - minY) / 500).toPrecision(1)), 0) || 1;
  });
  return (
    <QueryDialog
      title={`Simplify ${layer.name}`}
      description="Each border is simplified once for both its sides, so no gap or overlap opens."
      action="Simplify"
      name={`${layer.name}, simplified`}
      source={entry}
      run={(options) => queryTasks.simplify({ layer, tolerance }, options)}
    >
      <Field label="Tolerance" hint="How far a border may move, in the data’s own units.">
        <NumberInput label="Tolerance" value={tolerance} onChange={setTolerance} />
      </Field>
    </QueryDialog>
  );
}
