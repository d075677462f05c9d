import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  type CountRange,
  DIRECTIONS,
  PROPERTY_TYPES,
  type PropertyRule,
  type TypeRules,
} from '../../../layers/rules/rules.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Checkbox, Field, NumberInput, Select, TextInput } from '../../ui/controls.tsx';

interface FormProps<T> {
  value: T;
  onChange(value: T): void;
}

/** A choice that may be left open. */
export function OpenChoice<T extends string | number | boolean>({
  label,
  open,
  choices,
  value,
  onChange,
}: FormProps<T | undefined> & { label: string; open: string; choices: readonly (readonly [T, string])[] }): ReactNode {
  const options = [
    { value: '', label: open },
    ...choices.map(([choice, words]) => ({ value: String(choice), label: words })),
  ];
  return (
    <Select
      label={label}
      value={String(value ?? '')}
      options={options}
      onChange={(next) => onChange(choices.find(([choice]) => String(choice) === next)?.[0])}
    />
  );
}

export function RangeField({
  label,
  help,
  value,
  onChange,
}: FormProps<CountRange | undefined> & { label: string; help?: string }): ReactNode {
  const end = (key: keyof CountRange, word: string): ReactNode => {
    const set = (count?: number): void => {
      const range = { ...value, [key]: count };
      onChange((range.min ?? range.max) === undefined ? undefined : range);
    };
    return (
      <NumberInput
        label={`${label}, ${word}`}
        placeholder={word}
        value={value?.[key]}
        onChange={set}
        onClear={() => set()}
      />
    );
  };
  return (
    <Field label={label} help={help}>
      {end('min', 'least')}
      {end('max', 'most')}
    </Field>
  );
}

const SIDES = ['west', 'south', 'east', 'north'];

function BoundsField({ value, onChange }: FormProps<TypeRules['bounds']>): ReactNode {
  const [sides, setSides] = useState<readonly (number | undefined)[]>(value ?? SIDES.map(() => undefined));
  const set = (side: number, number?: number): void => {
    const next = sides.with(side, number);
    const [west, south, east, north] = next;
    setSides(next);
    onChange(
      west === undefined || south === undefined || east === undefined || north === undefined
        ? undefined
        : [west, south, east, north],
    );
  };
  return (
    <Field
      label="Bounds"
      hint={!value && sides.some((side) => side !== undefined) && 'The bounds count once all four are given.'}
    >
      {SIDES.map((side, i) => (
        <NumberInput
          key={side}
          label={`Bounds, ${side}`}
          placeholder={side}
          value={sides[i]}
          onChange={(number) => set(i, number)}
          onClear={() => set(i)}
        />
      ))}
    </Field>
  );
}

function Properties({ value = [], onChange }: FormProps<TypeRules['properties']>): ReactNode {
  const put = (i: number, changes: Partial<PropertyRule>): void => onChange(value.with(i, { ...value[i], ...changes }));
  return (
    <Field label="Properties">
      <div className="stack grow rule-properties">
        {value.map(({ name, type, required = false }, i) => (
          <fieldset key={i} className="row" aria-label={`Property ${i + 1}`}>
            <TextInput label="Name" placeholder="name" value={name} onChange={(next) => put(i, { name: next })} />
            <OpenChoice
              label="Type"
              open="any type"
              choices={PROPERTY_TYPES.map((each) => [each, each])}
              value={type}
              onChange={(next) => put(i, { type: next })}
            />
            <Checkbox checked={required} onChange={(next) => put(i, { required: next })}>
              Required
            </Checkbox>
            <IconButton small icon={X} label="Remove the property" onClick={() => onChange(value.toSpliced(i, 1))} />
          </fieldset>
        ))}
        <div>
          <Button small icon={Plus} onClick={() => onChange([...value, { name: '', required: true }])}>
            Add a property
          </Button>
        </div>
      </div>
    </Field>
  );
}

/** The general rules, or with `inherits` those for one type. */
export function TypeRulesForm({ value, onChange, inherits }: FormProps<TypeRules> & { inherits: boolean }): ReactNode {
  const bind = <K extends keyof TypeRules>(key: K): FormProps<TypeRules[K]> => ({
    value: value[key],
    onChange: (next) => onChange({ ...value, [key]: next }),
  });
  const open = (words: string): string => (inherits ? 'As for all types' : words);
  return (
    <>
      <Field label="Empty shapes">
        <OpenChoice
          label="Empty shapes"
          open={open('Allowed')}
          choices={
            inherits
              ? [
                  [true, 'Refused'],
                  [false, 'Allowed'],
                ]
              : [[true, 'Refused']]
          }
          {...bind('nonEmpty')}
        />
      </Field>
      <Field label="Dimensions">
        <OpenChoice<2 | 3>
          label="Dimensions"
          open={open('Two or three')}
          choices={[
            [2, 'Two: X and Y'],
            [3, 'Three: X, Y and Z'],
          ]}
          {...bind('dimensions')}
        />
      </Field>
      <Field label="Shells run">
        <OpenChoice
          label="Shells run"
          open={open('Either way')}
          choices={DIRECTIONS.map((way) => [way, way === 'clockwise' ? 'Clockwise' : 'Anticlockwise, as in RFC 7946'])}
          {...bind('direction')}
        />
      </Field>
      <BoundsField {...bind('bounds')} />
      <RangeField
        label="Points"
        help="Of each line, ring or MultiPoint. A ring’s closing point counts."
        {...bind('points')}
      />
      <RangeField label="Points in all" {...bind('totalPoints')} />
      <RangeField label="Rings" help="Of each polygon, its shell included." {...bind('rings')} />
      <RangeField label="Parts" help="Of a Multi type or a collection." {...bind('parts')} />
      <Properties {...bind('properties')} />
    </>
  );
}
