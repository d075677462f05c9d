// A target is a library or database that code can be written for. It lists, for each of our operations that it has, the
// ways to call it, from the plainest to the fullest.
import { forEachSequence } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import type { OperationDescription, ParameterValue, ParameterValues, ResultKind } from '../../operations/types.ts';

/**
 * Code in which `$a` and `$b` stand for the inputs and `$name` for a parameter. It serves if every parameter that it
 * does not name has its default, or the value given beside it.
 */
export type Form = string | readonly [code: string, fixed: ParameterValues];

interface Assignment {
  readonly variable: string;
  readonly expression: string;
  readonly kind: ResultKind;
}

export interface Input {
  readonly variable: string;
  readonly geometry: Geometry;
}

export interface Target {
  readonly forms: Readonly<Record<string, readonly Form[]>>;
  /** The code for an operation that no form serves, if there is a general way. */
  anyCall?(description: OperationDescription, a: string, b: string, parameters: ParameterValues): string;
  /** How a variable is referred to, if not by its name. */
  reference?(variable: string): string;
  literal(value: ParameterValue, name: string): string;
  /** The whole program. It prints the last variable. */
  program(inputs: readonly Input[], assignments: readonly Assignment[]): string;
}

/** The first form that serves these parameters, filled in. */
export function fillForm(
  target: Target,
  { name, parameters }: OperationDescription,
  operands: { a: string; b: string },
  values: ParameterValues,
): string | undefined {
  for (const form of target.forms[name] ?? []) {
    const [code, fixed] = typeof form === 'string' ? [form, undefined] : form;
    const named = new Set(code.match(/(?<=\$)\w+/g));
    if (!parameters.every((each) => named.has(each.name) || values[each.name] === (fixed?.[each.name] ?? each.default)))
      continue;
    return code.replace(/\$(\w+)/g, (_, key: string) =>
      key === 'a' || key === 'b' ? operands[key] : target.literal(values[key], key),
    );
  }
  return undefined;
}

/** Forms that differ only in the name of the operation. */
export function alike(
  names: Readonly<Record<string, string>>,
  forms: (theirName: string) => Form[],
): Record<string, Form[]> {
  return Object.fromEntries(Object.entries(names).map(([ours, theirs]) => [ours, forms(theirs)]));
}

/** The lines for those of the names that the code uses. */
export function importsFor(code: string, lines: Readonly<Record<string, string>>): string[] {
  const used = Object.entries(lines).filter(([name]) => new RegExp(`(?<![\\w.])${name}\\b`).test(code));
  return [...new Set(used.map(([, line]) => line))].sort();
}

/**
 * Whether WKT gives back the same bits in a reader that rounds numbers of up to so many digits correctly. Readers
 * disagree on NaN, infinity and minus zero.
 */
export function isExactAsText(g: Geometry, digits: 15 | 17): boolean {
  const survives = (value: number): boolean =>
    Number.isFinite(value) && !Object.is(value, -0) && (digits === 17 || Number(value.toPrecision(digits)) === value);
  let exact = true;
  forEachSequence(g, ({ values }) => {
    exact &&= values.every(survives);
  });
  return exact;
}
