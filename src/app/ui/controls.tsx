import { ChevronDown, Info } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId, useState } from 'react';
import { Tooltip } from './tooltip.tsx';
import './controls.css';

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: string;
  readonly disabled?: boolean;
}

interface ChoiceProps<Value extends string> {
  /** The accessible name. */
  label: string;
  value: Value | undefined;
  options: readonly Option<Value>[];
  onChange(value: Value): void;
}

export function Select<Value extends string>({ label, value, options, onChange }: ChoiceProps<Value>): ReactNode {
  return (
    <span className="select">
      <select
        className="input"
        aria-label={label}
        value={value}
        onChange={(event) => onChange(options[event.target.selectedIndex].value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </select>
      <ChevronDown aria-hidden />
    </span>
  );
}

/** A choice among two to four short words, all in view. */
export function Segmented<Value extends string>({ label, value, options, onChange }: ChoiceProps<Value>): ReactNode {
  return (
    <fieldset className="segmented" aria-label={label}>
      {options.map((option) => (
        <button
          type="button"
          key={option.value}
          aria-pressed={option.value === value}
          disabled={option.disabled}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </fieldset>
  );
}

/** A small mark that explains its neighbour when it is pointed at or has the focus. */
export function Help({ text }: { text: string }): ReactNode {
  return (
    <Tooltip text={text} side="top">
      <button type="button" className="help" aria-label="Help">
        <Info aria-hidden />
      </button>
    </Tooltip>
  );
}

interface FieldProps {
  label: string;
  /** Shown under the control. */
  hint?: ReactNode;
  /** Shown on request, which takes no room. */
  help?: string;
  children: ReactNode;
}

/** A caption beside a control. The control still needs its own accessible name. */
export function Field({ label, hint, help, children }: FieldProps): ReactNode {
  return (
    <div className="field">
      <span className="field-label">
        {label} {help && <Help text={help} />}
      </span>
      <div className="row">{children}</div>
      {hint && <div className="field-hint faint">{hint}</div>}
    </div>
  );
}

interface TextInputProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  onChange(text: string): void;
}

export function TextInput({ label, onChange, className, ...rest }: TextInputProps): ReactNode {
  return (
    <input
      className={`input ${className ?? ''}`}
      aria-label={label}
      spellCheck={false}
      autoComplete="off"
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}

interface NumberInputProps extends Omit<TextInputProps, 'onChange' | 'value'> {
  value: number | undefined;
  onChange(value: number): void;
  /** Called when the field is emptied. Without it, an empty field is marked as wrong. */
  onClear?(): void;
}

/** A number with all its digits. What is being typed is left alone until it reads as one. */
export function NumberInput({ value, onChange, onClear, ...rest }: NumberInputProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; value: number | undefined }>();
  const text = draft && Object.is(draft.value, value) ? draft.text : String(value ?? '');
  const isBlank = (typed: string): boolean => typed.trim() === '';
  const type = (typed: string): void => {
    const readable = !isBlank(typed) && Number.isFinite(Number(typed));
    const cleared = isBlank(typed) && onClear;
    setDraft({ text: typed, value: readable ? Number(typed) : cleared ? undefined : value });
    if (readable) onChange(Number(typed));
    else if (cleared) onClear();
  };
  return (
    <TextInput
      className="mono"
      inputMode="decimal"
      value={text}
      aria-invalid={isBlank(text) ? draft !== undefined && !onClear : !Number.isFinite(Number(text))}
      onChange={type}
      onBlur={() => setDraft(undefined)}
      {...rest}
    />
  );
}

interface SliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step: number;
  onChange(value: number): void;
}

export function Slider({ label, onChange, ...range }: SliderProps): ReactNode {
  return (
    <input
      type="range"
      className="slider"
      aria-label={label}
      onChange={(event) => onChange(event.target.valueAsNumber)}
      {...range}
    />
  );
}

interface CheckboxProps {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ReactNode;
}

export function Checkbox({ checked, onChange, children }: CheckboxProps): ReactNode {
  const id = useId();
  return (
    <span className="checkbox">
      <input id={id} type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      <label htmlFor={id}>{children}</label>
    </span>
  );
}
