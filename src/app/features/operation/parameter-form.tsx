import { type ReactNode, useMemo } from 'react';
import { foldName, readParameter } from '../../../operations/parameters.ts';
import type { OperationDescription, Parameter, ParameterValue, ParameterValues } from '../../../operations/types.ts';
import { useWork } from '../../state/store.ts';
import { Checkbox, Field, Help, NumberInput, Segmented, Select, Slider, TextInput } from '../../ui/controls.tsx';
import { sizeOf, sliderRange } from './scaling.ts';

/** Choices whose words are no longer than this together are all shown. */
const SHORT_CHOICES = 20;
const UNITS: Record<string, string> = { metres: ' (m)', degrees: ' (°)' };

/** The value to show. One that is unfit is shown as it is, and the result says what is wrong with it. */
function shownValue(parameter: Parameter, values: ParameterValues): ParameterValue {
  const given = Object.entries(values).find(([key]) => foldName(key) === foldName(parameter.name))?.[1];
  try {
    return given === undefined || parameter.kind === 'text'
      ? (given ?? parameter.default)
      : readParameter(parameter, given);
  } catch {
    return given ?? parameter.default;
  }
}

interface ControlProps {
  parameter: Parameter;
  value: ParameterValue;
  size: number | undefined;
  onChange(value: ParameterValue): void;
}

function Control({ parameter, value, size, onChange }: ControlProps): ReactNode {
  const { label, help } = parameter;
  switch (parameter.kind) {
    case 'number': {
      const range = sliderRange(parameter, size);
      return (
        <Field label={label + (UNITS[parameter.unit ?? ''] ?? '')} help={help}>
          {range && <Slider label={`${label}, slider`} value={Number(value) || 0} {...range} onChange={onChange} />}
          <NumberInput label={label} value={Number(value)} onChange={onChange} />
        </Field>
      );
    }
    case 'choice': {
      const options = parameter.choices.map((choice) => ({ value: choice, label: choice }));
      const Choice = parameter.choices.join('').length <= SHORT_CHOICES && options.length < 4 ? Segmented : Select;
      return (
        <Field label={label} help={help}>
          <Choice label={label} value={String(value)} options={options} onChange={onChange} />
        </Field>
      );
    }
    case 'flag':
      return (
        <div className="row">
          <Checkbox checked={value === true} onChange={onChange}>
            {label}
          </Checkbox>
          {help && <Help text={help} />}
        </div>
      );
    case 'text':
      return (
        <Field label={label} help={help}>
          <TextInput className="mono" label={label} value={String(value)} onChange={onChange} />
        </Field>
      );
  }
}

interface FormProps {
  description: OperationDescription;
  values: ParameterValues;
  onChange(name: string, value: ParameterValue): void;
}

/** A control for each parameter of an operation, with sliders scaled to A and B. */
export function ParameterForm({ description: { parameters, inputs }, values, onChange }: FormProps): ReactNode {
  const [a, b] = [useWork((work) => work.a.geometry), useWork((work) => work.b.geometry)];
  const size = useMemo(() => sizeOf([a, b].slice(0, inputs.length)), [a, b, inputs]);
  if (parameters.length === 0) return null;
  return (
    <div className="parameters">
      {parameters.map((parameter) => (
        <Control
          key={parameter.name}
          {...{ parameter, size }}
          value={shownValue(parameter, values)}
          onChange={(value) => onChange(parameter.name, value)}
        />
      ))}
    </div>
  );
}
