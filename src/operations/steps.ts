// Chains of operations and their one-line form. This file leaves the registry to its caller, so a page can use it.
import { LimitError, TopobenchError } from '../geometry/errors.ts';
import { foldName, readParameters } from './parameters.ts';
import type { OperationDescription, Parameter, ParameterValue, ParameterValues } from './types.ts';

/** One operation of a chain. Its first input is the result of the step before it, or A if it is the first. */
export interface Step {
  readonly name: string;
  /** Those that are left out take their defaults. */
  readonly parameters: ParameterValues;
  /** Its second input, if it takes one. B by default. */
  readonly other?: 'a' | 'b';
}

/** Describes the operation with a name, and refuses an unknown one. */
type Describe = (name: string) => OperationDescription;

const MOST_STEPS = 1000;
const WORD = /\s*(?:(\|)|((?:[^\s|"']|"[^"]*"|'[^']*')+)|(\S))/gy;

/** Whether a text is more than the name of one operation. */
export function isChain(text: string): boolean {
  return /\||\S\s+\S/.test(text);
}

/** Reads a chain such as `makeValid | buffer 10 cap=flat | intersection B`. */
export function parseSteps(text: string, describe: Describe): Step[] {
  const groups: string[][] = [[]];
  for (const [, bar, word, stray] of text.matchAll(WORD)) {
    if (stray) throw new TopobenchError(`A quotation mark (${stray}) in the steps is not closed.`);
    if (bar) groups.push([]);
    else groups[groups.length - 1].push(word);
  }
  const steps = groups.map(([name, ...words], i) => {
    if (name === undefined) throw new TopobenchError(`Step ${i + 1} is empty. Name an operation, such as buffer 10.`);
    return readStep(describe(name), words);
  });
  checkSteps(steps, describe);
  return steps;
}

/** Refuses a chain that is too long, or in which a step has no geometry to work on. */
export function checkSteps(steps: readonly Step[], describe: Describe): void {
  if (steps.length > MOST_STEPS)
    throw new LimitError(`There are ${steps.length} steps, over the limit of ${MOST_STEPS}.`);
  for (const step of steps.slice(0, -1)) {
    const { name, result } = describe(step.name);
    if (result !== 'geometry')
      throw new TopobenchError(`${name} does not give a geometry, so it must be the last step.`);
  }
}

function readStep(description: OperationDescription, words: readonly string[]): Step {
  const { name, inputs, parameters: known } = description;
  const given = new Map<string, string>();
  let other: Step['other'];
  const give = (key: string, value: string): void => {
    const parameter = known.find((each) => foldName(each.name) === foldName(key))?.name ?? key;
    if (given.has(parameter)) throw new TopobenchError(`The parameter ${parameter} of ${name} is given twice.`);
    given.set(parameter, value.replace(/^(["'])(.*)\1$/s, '$2'));
  };
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    const [, key, value] = /^(?:--)?([a-z][\w-]*)=(.*)$/is.exec(word) ?? [];
    const isNamed = (parameter: Parameter): boolean => foldName(parameter.name) === foldName(word);
    const isChoice = (parameter: Parameter): boolean =>
      parameter.kind === 'choice' &&
      !given.has(parameter.name) &&
      parameter.choices.some((choice) => foldName(choice) === foldName(word));
    if (key) give(key, value);
    else if (/^[ab]$/i.test(word)) {
      if (inputs.length < 2 || other)
        throw new TopobenchError(`${name} takes no further geometry, but ${word} follows it.`);
      other = word.toLowerCase() === 'a' ? 'a' : 'b';
    } else if (known.find(isNamed)?.kind === 'flag') give(word, 'true');
    else if (/^--[a-z]/i.test(word)) give(word.slice(2), words[++i] ?? '');
    else {
      const next = known.find(isChoice) ?? known.find((parameter) => !given.has(parameter.name));
      if (!next) throw new TopobenchError(`${name} takes no more values, but "${word}" follows. Is a | missing?`);
      give(next.name, word);
    }
  }
  const values = readParameters(description, Object.fromEntries(given));
  const parameters = Object.fromEntries([...given.keys()].map((key) => [key, values[key]]));
  return other === 'a' ? { name, parameters, other } : { name, parameters };
}

/** Whether a first parameter is the value that the operation is about, such as a buffer's distance. */
export function isMainParameter(parameter: Parameter, index: number): boolean {
  return index === 0 && (parameter.kind === 'text' || (parameter.kind === 'number' && parameter.default !== 0));
}

/** The one-line form, which `parseSteps` reads back. Defaults are left out. */
export function formatSteps(steps: readonly Step[], describe: Describe): string {
  return steps.map((step) => formatStep(step, describe(step.name))).join(' | ');
}

function formatStep(
  { parameters, other = 'b' }: Step,
  { name, inputs, parameters: known }: OperationDescription,
): string {
  const words = known.flatMap((parameter, index) => {
    const value =
      Object.entries(parameters).find(([key]) => foldName(key) === foldName(parameter.name))?.[1] ?? parameter.default;
    if (isMainParameter(parameter, index)) return quoted(value);
    if (String(value) === String(parameter.default)) return [];
    return value === true ? parameter.name : `${parameter.name}=${quoted(value)}`;
  });
  return [name, ...(inputs.length > 1 ? [other.toUpperCase()] : []), ...words].join(' ');
}

function quoted(value: ParameterValue): string {
  return /^$|^[ab]$|[\s|=']/i.test(String(value)) ? `"${value}"` : String(value);
}
