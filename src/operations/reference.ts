import { describeNumber } from './parameters.ts';
import type { OperationDescription, Parameter, ParameterValue } from './types.ts';

// The words in which the command line's help and the reference page describe an operation.

/** `--quadrant-segments` for `quadrantSegments`. */
export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** What a parameter takes, and what it does where its name does not say. */
export function describeParameter(parameter: Parameter): string {
  return [`${parameter.label}${valuesOf(parameter)}.`, parameter.help].filter(Boolean).join(' ');
}

function valuesOf(parameter: Parameter): string {
  if (parameter.kind === 'choice') return `: ${parameter.choices.join(', ')}`;
  if (parameter.kind !== 'number') return '';
  const { unit } = parameter;
  return `${unit === 'metres' || unit === 'degrees' ? ` in ${unit}` : ''}: ${describeNumber(parameter)}`;
}

/** "A: geometry; B: bounds (optional)". */
export function describeInputs({ inputs }: OperationDescription): string {
  return inputs
    .map(({ label, optional }, i) => `${'AB'[i]}: ${label.toLowerCase()}${optional ? ' (optional)' : ''}`)
    .join('; ');
}

/** The command that runs the operation's example, for a POSIX shell. */
export function exampleCommand({ name, example }: OperationDescription): string {
  const quoted = (value: ParameterValue): string => (/^[\w.-]+$/.test(String(value)) ? String(value) : `'${value}'`);
  const operands = [example.a, example.b].flatMap((text) => (text === undefined ? [] : [quoted(text)]));
  const flags = Object.entries(example.parameters ?? {}).map(([key, value]) => `${flagOf(key)} ${quoted(value)}`);
  return ['topobench run', name, ...operands, ...flags].join(' ');
}
