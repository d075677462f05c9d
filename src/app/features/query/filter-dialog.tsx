import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { systemOf } from '../../canvas/systems.ts';
import type { WorkLayer } from '../../state/work.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Field, NumberInput, Segmented } from '../../ui/controls.tsx';
import { filterOnCores, nearOnCores } from './asking.ts';
import { ConditionRow, conditionOf, type Draft } from './condition-row.tsx';
import { QueryDialog } from './query-dialog.tsx';
import { firstReference, geometryOf, ReferenceInput } from './reference.tsx';

const MATCHES = [
  { value: 'all', label: 'All must hold' },
  { value: 'any', label: 'Any may hold' },
];

export function FilterDialog({ entry }: { entry: WorkLayer }): ReactNode {
  const { layer } = entry;
  const onShape = (): Draft => ({
    test: 'intersects',
    reference: firstReference(),
    comparison: '<=',
    metres: systemOf(layer)?.geographic === true,
  });
  const [drafts, setDrafts] = useState(() => new Map([[0, onShape()]]));
  const [match, setMatch] = useState('all');
  const put = (key: number, draft: Draft): void => setDrafts(new Map(drafts).set(key, draft));
  const add = (draft: Draft): void => put(Math.max(0, ...drafts.keys()) + 1, draft);
  return (
    <QueryDialog
      title={`Filter ${layer.name}`}
      description="The features that pass become a new layer."
      width={760}
      action="Filter"
      name={`${layer.name}, filtered`}
      source={entry}
      run={async (options) => {
        const conditions = await Promise.all([...drafts.values()].map((draft) => conditionOf(draft, layer)));
        return filterOnCores(layer, conditions, match === 'any', options);
      }}
    >
      {[...drafts].map(([key, draft], place) => (
        <fieldset key={key} className="row condition" aria-label={`Condition ${place + 1}`}>
          <ConditionRow entry={entry} draft={draft} onChange={(next) => put(key, next)} />
          <IconButton
            small
            icon={X}
            label="Remove the condition"
            onClick={() => setDrafts(new Map([...drafts].filter(([other]) => other !== key)))}
          />
        </fieldset>
      ))}
      <div className="row wrap">
        <Button small icon={Plus} onClick={() => add(onShape())}>
          On the shape
        </Button>
        <Button
          small
          icon={Plus}
          disabled={layer.fields.length === 0}
          onClick={() => add({ field: layer.fields[0].name, test: '=', value: '' })}
        >
          On an attribute
        </Button>
        <span className="grow" />
        {drafts.size > 1 && (
          <Segmented label="Conditions" value={match} options={MATCHES} onChange={(next) => setMatch(next)} />
        )}
      </div>
    </QueryDialog>
  );
}

export function NearDialog({ entry }: { entry: WorkLayer }): ReactNode {
  const { layer } = entry;
  const [reference, setReference] = useState(firstReference);
  const [metres, setMetres] = useState(1000);
  return (
    <QueryDialog
      title={`Features of ${layer.name} nearby`}
      description="A new layer, nearest first, with the distance on the ellipsoid as a column."
      action="Find"
      name={`${layer.name}, within ${metres} m`}
      source={entry}
      run={async (options) => nearOnCores(layer, await geometryOf(reference, layer), metres, options)}
    >
      <Field label="Within">
        <NumberInput label="Metres" value={metres} onChange={setMetres} />
        <span className="soft">metres</span>
      </Field>
      <Field label="Of" hint="Draw a point as A to ask about a place.">
        <ReferenceInput entry={entry} value={reference} onChange={setReference} />
      </Field>
    </QueryDialog>
  );
}
