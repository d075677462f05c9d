import { TopobenchError } from '../geometry/errors.ts';
import { foldName, readParameters } from '../operations/parameters.ts';
import { describeInputs, describeParameter, exampleCommand, flagOf } from '../operations/reference.ts';
import { listOperations } from '../operations/registry.ts';
import { GROUPS, type OperationDescription, type ParameterValues } from '../operations/types.ts';

// What follows the operation's name in `topobench run` depends on the operation, so it is read, and explained, here.

/** Operands come first. Any further bare words are the parameters, in their order. */
export function readWords(
  description: OperationDescription,
  words: readonly string[],
): { operands: string[]; parameters: ParameterValues } {
  const { name, inputs, parameters } = description;
  const operands: string[] = [];
  const given = new Map<string, string>();
  const give = (key: string, value: string): void => {
    if (given.has(key)) throw new TopobenchError(`The parameter ${key} is given twice.`);
    given.set(key, value);
  };
  for (let i = 0, bare = 0; i < words.length; i++) {
    const [, key, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(words[i]) ?? [];
    if (key !== undefined) {
      const parameter = parameters.find((each) => foldName(each.name) === foldName(key));
      const isSwitch = parameter?.kind === 'flag' && !/^(true|false|yes|no|on|off|0|1)$/i.test(words[i + 1] ?? '');
      const value = attached ?? (isSwitch ? 'true' : words[++i]);
      if (parameter && value === undefined) throw new TopobenchError(`${flagOf(parameter.name)} needs a value.`);
      give(parameter?.name ?? key, value);
    } else if (
      bare === 0 &&
      operands.length < inputs.length &&
      !(inputs[operands.length].optional && isNumber(words[i]))
    ) {
      operands.push(words[i]);
    } else if (bare < parameters.length) give(parameters[bare++].name, words[i]);
    else throw new TopobenchError(`${name} takes no more arguments, but "${words[i].slice(0, 40)}" follows.`);
  }
  const values = readParameters(description, Object.fromEntries(given));
  const missing = inputs.findIndex(({ optional }, i) => !optional && i >= operands.length);
  if (missing >= 0) {
    throw new TopobenchError(
      `${name} needs geometry ${'AB'[missing]} (${inputs[missing].label.toLowerCase()}), as a file or as text.`,
    );
  }
  if (operands.filter((operand) => operand === '-').length > 1)
    throw new TopobenchError('Only one of A and B can be standard input.');
  return { operands, parameters: values };
}

function isNumber(word: string): boolean {
  return word.trim() !== '' && !Number.isNaN(Number(word));
}

export function operationsHelp(): string {
  const all = listOperations();
  const groups = GROUPS.map((group) => {
    const lines = all
      .filter((each) => each.group === group)
      .map(({ name, summary }) => `  ${name.padEnd(26)}${summary}`);
    return [`${group}:`, ...lines].join('\n');
  });
  return `${groups.join('\n\n')}\n\nFor an operation's parameters and an example: topobench run OPERATION --help`;
}

export function operationHelp(description: OperationDescription): string {
  const { name, summary, parameters } = description;
  const flags = parameters.map(
    (each) => `  ${flagOf(each.name).padEnd(21)} ${describeParameter(each)} (default: ${each.default})`,
  );
  const lines = [`${name}: ${summary}`, `  ${describeInputs(description)}`, ...flags];
  return `${lines.join('\n')}\n\nExample:\n  ${exampleCommand(description)}`;
}
