import { TopobenchError } from '../geometry/errors.ts';
import type { NumberParameter, OperationDescription, Parameter, ParameterValue, ParameterValues } from './types.ts';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const TRUE_WORDS = ['true', 'yes', 'on', '1'];
const FALSE_WORDS = ['false', 'no', 'off', '0'];

/** The form in which names are compared: `quadrant-segments` is `quadrantSegments`. */
export function foldName(name: string): string {
  return name.replace(/[-_\s]/g, '').toLowerCase();
}

/**
 * Checks an operation's parameters, given as values or as text, and adds the defaults of those left out. Names and
 * choices ignore case and hyphens. An unknown name or an unfit value is refused.
 */
export function readParameters(
  { name, parameters }: Pick<OperationDescription, 'name' | 'parameters'>,
  given: Readonly<Record<string, unknown>> = {},
): ParameterValues {
  const values: Record<string, ParameterValue> = {};
  for (const parameter of parameters) values[parameter.name] = parameter.default;
  for (const [key, value] of Object.entries(given)) {
    const parameter = parameters.find((candidate) => foldName(candidate.name) === foldName(key));
    if (!parameter) {
      const known = parameters.map((candidate) => candidate.name).join(', ') || 'none';
      throw new TopobenchError(`${name} has no parameter "${key}". It takes ${known}.`);
    }
    if (value !== undefined) values[parameter.name] = readParameter(parameter, value);
  }
  return values;
}

/** Checks one value, or reads it from text. */
export function readParameter(parameter: Parameter, given: unknown): ParameterValue {
  const text = String(given).trim();
  const refuse = (wanted: string, hint = ''): never => {
    throw new TopobenchError(`The parameter ${parameter.name} must be ${wanted}, but it is "${text}".${hint}`);
  };
  switch (parameter.kind) {
    case 'number': {
      const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
      if (fits(parameter, value)) return value;
      return refuse(describeNumber(parameter), /^-?\d+,\d+$/.test(text) ? ' Write decimals with a point.' : '');
    }
    case 'choice':
      return (
        parameter.choices.find((choice) => foldName(choice) === foldName(text)) ??
        refuse(`one of ${parameter.choices.join(', ')}`)
      );
    case 'flag':
      if (TRUE_WORDS.includes(text.toLowerCase())) return true;
      return FALSE_WORDS.includes(text.toLowerCase()) ? false : refuse('true or false');
    case 'text':
      return text;
  }
}

function fits({ min = -Infinity, max = Infinity, aboveMin, integer }: NumberParameter, value: number): boolean {
  if (!Number.isFinite(value) || (integer && !Number.isInteger(value))) return false;
  return (aboveMin ? value > min : value >= min) && value <= max;
}

/** The numbers that a parameter takes, in words: "a whole number from 1 to 12". */
export function describeNumber({ min, max, aboveMin, integer }: NumberParameter): string {
  const noun = integer ? 'a whole number' : 'a number';
  if (min === undefined) return max === undefined ? noun : `${noun} up to ${max}`;
  if (max === undefined) return aboveMin ? `${noun} above ${min}` : `${noun} of at least ${min}`;
  return aboveMin ? `${noun} above ${min}, up to ${max}` : `${noun} from ${min} to ${max}`;
}
