import { type ReactNode, useState } from 'react';
import { withOutcomes } from '../../../operations/layer-outcomes.ts';
import type { OperationDescription, ParameterValues } from '../../../operations/types.ts';
import { getWork } from '../../state/store.ts';
import type { WorkLayer } from '../../state/work.ts';
import { Field, Select } from '../../ui/controls.tsx';
import { workerTasks } from '../../workers/pool.ts';
import { spread } from '../../workers/spread.ts';
import { descriptionOf } from '../operation/catalogue.ts';
import { ParameterForm } from '../operation/parameter-form.tsx';
import { QueryDialog } from './query-dialog.tsx';
import { firstReference, geometryOf, ReferenceInput } from './reference.tsx';

const tasks = workerTasks<typeof import('./each-feature.tasks.ts')>('each-feature');

/** Starts from the operation that is chosen for A, as it is set there. */
export function EachFeatureDialog({
  entry,
  operations,
}: {
  entry: WorkLayer;
  operations: readonly OperationDescription[];
}): ReactNode {
  const { layer } = entry;
  const usable = operations.filter(({ inputs }) => inputs.length > 0);
  const [{ description, parameters }, setChoice] = useState<{
    description: OperationDescription;
    parameters: ParameterValues;
  }>(() => {
    const current = usable.find((each) => each === descriptionOf());
    return {
      description: current ?? descriptionOf('buffer') ?? usable[0],
      parameters: (current && getWork().operation?.parameters) ?? {},
    };
  });
  const [reference, setReference] = useState(() =>
    getWork().b.geometry ? { source: 'b', text: '' } : firstReference(),
  );
  const { name, title, summary, inputs, result } = description;
  const second = inputs.at(1);
  return (
    <QueryDialog
      title={`Run on every feature of ${layer.name}`}
      description={`Makes a new layer, with each result as ${result === 'geometry' ? 'the feature’s shape' : 'a new column'}.`}
      action="Run"
      name={`${layer.name}, ${title.toLowerCase()}`}
      source={entry}
      run={async (options) => {
        const isLeftOut = !second || (second.optional && reference.source === 'text' && reference.text === '');
        const b = isLeftOut ? undefined : await geometryOf(reference, layer);
        const geometries = layer.features.map(({ geometry }) => geometry);
        const shares = await spread(
          geometries,
          ({ rows }, own) => tasks.run({ rows, name, b, parameters }, own),
          options,
        );
        return withOutcomes(layer, description, shares.flat());
      }}
    >
      <Field label="Operation" hint={summary}>
        <Select
          label="Operation"
          value={name}
          options={usable.map((each) => ({ value: each.name, label: `${each.group}: ${each.title}` }))}
          onChange={(next) => setChoice({ description: descriptionOf(next) ?? description, parameters: {} })}
        />
      </Field>
      {second && (
        <Field label={second.label}>
          <ReferenceInput entry={entry} value={reference} onChange={setReference} />
        </Field>
      )}
      <ParameterForm
        description={description}
        values={parameters}
        onChange={(key, value) => setChoice({ description, parameters: { ...parameters, [key]: value } })}
      />
    </QueryDialog>
  );
}
