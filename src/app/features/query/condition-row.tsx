import type { ReactNode } from 'react';
import type { Layer } from '../../../formats/layer.ts';
import { ATTRIBUTE_TESTS, type AttributeCondition, typedValue } from '../../../layers/query/attribute-condition.ts';
import { COMPARISONS, type Comparison } from '../../../layers/query/comparison.ts';
import type { Condition } from '../../../layers/query/filter.ts';
import type { RelationCondition } from '../../../layers/query/spatial-condition.ts';
import type { WorkLayer } from '../../state/work.ts';
import { NumberInput, Select, TextInput } from '../../ui/controls.tsx';
import { geometryOf, type Reference, ReferenceInput } from './reference.tsx';

type Relation = RelationCondition['relation'];

interface ShapeDraft {
  readonly test: Relation | `not ${Relation}` | 'distance';
  readonly reference: Reference;
  readonly comparison: Comparison;
  /** The buffer, or the distance to compare with. */
  readonly amount?: number;
  readonly metres: boolean;
}

interface AttributeDraft extends AttributeCondition {
  readonly value: string;
}

/** A condition as it is being filled in. */
export type Draft = ShapeDraft | AttributeDraft;

const WORDS: readonly (readonly [Relation, string, string])[] = [
  ['intersects', 'intersects', 'does not intersect'],
  ['contains', 'contains', 'does not contain'],
  ['within', 'is within', 'is not within'],
  ['touches', 'touches', 'does not touch'],
  ['overlaps', 'overlaps', 'does not overlap'],
  ['crosses', 'crosses', 'does not cross'],
];

const SHAPE_TESTS: { value: ShapeDraft['test']; label: string }[] = [
  ...WORDS.map(([value, label]) => ({ value, label })),
  ...WORDS.map(([relation, , label]) => ({ value: `not ${relation}` as const, label })),
  { value: 'distance', label: 'distance from' },
];

const UNITS = [
  { value: 'own', label: 'data units' },
  { value: 'metres', label: 'metres' },
];

function plain<T extends string>(values: readonly T[]): { value: T; label: string }[] {
  return values.map((value) => ({ value, label: value }));
}

export async function conditionOf(draft: Draft, layer: Layer): Promise<Condition> {
  if ('field' in draft) return { ...draft, value: typedValue(draft.value.trim()) };
  const { test, comparison, amount, metres } = draft;
  const geometry = await geometryOf(draft.reference, layer);
  const [relation] = WORDS.find(([each]) => test.endsWith(each)) ?? [];
  if (relation)
    return { geometry, relation, not: test !== relation, buffer: amount, metres: metres && Boolean(amount) };
  if (amount === undefined) throw new Error('Give the distance to compare with.');
  return { geometry, comparison, distance: amount, metres };
}

export function ConditionRow({
  entry,
  draft,
  onChange,
}: {
  entry: WorkLayer;
  draft: Draft;
  onChange(draft: Draft): void;
}): ReactNode {
  if ('field' in draft) {
    return (
      <>
        <Select
          label="Field"
          value={draft.field}
          options={plain(entry.layer.fields.map(({ name }) => name))}
          onChange={(field) => onChange({ ...draft, field })}
        />
        <Select
          label="Test"
          value={draft.test}
          options={plain(ATTRIBUTE_TESTS)}
          onChange={(test) => onChange({ ...draft, test })}
        />
        {!draft.test.endsWith('null') && (
          <TextInput
            label="Value"
            className="grow"
            value={draft.value}
            onChange={(value) => onChange({ ...draft, value })}
          />
        )}
      </>
    );
  }
  const isDistance = draft.test === 'distance';
  return (
    <>
      <Select
        label="Relation"
        value={draft.test}
        options={SHAPE_TESTS}
        onChange={(test) => onChange({ ...draft, test })}
      />
      <ReferenceInput
        entry={entry}
        value={draft.reference}
        onChange={(reference) => onChange({ ...draft, reference })}
      />
      {isDistance ? (
        <Select
          label="Comparison"
          value={draft.comparison}
          options={plain(COMPARISONS)}
          onChange={(comparison) => onChange({ ...draft, comparison })}
        />
      ) : (
        <span className="soft">buffered by</span>
      )}
      <NumberInput
        label={isDistance ? 'Distance' : 'Buffer'}
        className="mono amount"
        placeholder={isDistance ? '' : '0'}
        value={draft.amount}
        onChange={(amount) => onChange({ ...draft, amount })}
        onClear={() => onChange({ ...draft, amount: undefined })}
      />
      <Select
        label="Unit"
        value={draft.metres ? 'metres' : 'own'}
        options={UNITS}
        onChange={(unit) => onChange({ ...draft, metres: unit === 'metres' })}
      />
    </>
  );
}
