import { geometryCollection } from '../geometry/constructors.ts';
import { TopobenchError } from '../geometry/errors.ts';
import type { Geometry } from '../geometry/types.ts';
import { readParameters } from './parameters.ts';
import type {
  ChoiceParameter,
  FlagParameter,
  Input,
  NumberParameter,
  Operation,
  OperationDescription,
  OperationResult,
  ParameterType,
  ParameterValue,
  ParameterValues,
  ResultDetails,
  ResultKind,
  ResultValues,
  TextParameter,
} from './types.ts';

type ParameterTypes = Readonly<Record<string, ParameterType>>;
type ValuesOf<P extends ParameterTypes> = { readonly [K in keyof P]: P[K]['default'] };
type Answer<V> = V | (ResultDetails & { readonly value: V });

interface Entry<P extends ParameterTypes, K extends ResultKind>
  extends Omit<OperationDescription, 'group' | 'inputs' | 'parameters' | 'result'> {
  /** A bare label stands for a required input. */
  readonly inputs: readonly (string | Input)[];
  readonly parameters?: P;
  readonly result: K;
  /** An optional input that was left out arrives as an empty collection. */
  run(values: { readonly a: Geometry; readonly b: Geometry } & ValuesOf<P>): Answer<ResultValues[K]>;
}

/** Gives the function that turns the entries of one group into operations. */
export function group(name: OperationDescription['group']) {
  return <K extends ResultKind, P extends ParameterTypes = Record<never, ParameterType>>({
    run,
    parameters,
    ...entry
  }: Entry<P, K>): Operation => {
    const description: OperationDescription = {
      ...entry,
      group: name,
      inputs: entry.inputs.map((input) => (typeof input === 'string' ? { label: input } : input)),
      parameters: Object.entries<ParameterType>(parameters ?? {}).map(([key, type]) => ({ name: key, ...type })),
    };
    return {
      description,
      run({ a, b }, given) {
        const values = readParameters(description, given);
        if (!hasValuesOf(parameters, values)) throw new Error(`A parameter of ${entry.name} has the wrong type.`);
        return toResult(run({ ...values, a: operand(description, 0, a), b: operand(description, 1, b) }));
      },
    };
  };
}

function hasValuesOf<P extends ParameterTypes>(
  types: P | undefined,
  values: ParameterValues,
): values is ParameterValues & ValuesOf<P> {
  return Object.entries<ParameterType>(types ?? {}).every(([key, type]) => typeof values[key] === typeof type.default);
}

function operand({ name, inputs }: OperationDescription, index: 0 | 1, given: Geometry | undefined): Geometry {
  const input = inputs.at(index);
  if (input && !input.optional && !given) {
    throw new TopobenchError(`${name} needs geometry ${'AB'[index]} (${input.label.toLowerCase()}).`);
  }
  return given ?? geometryCollection();
}

function toResult(answer: Answer<Geometry | ParameterValue>): OperationResult {
  const { value, ...details } = typeof answer === 'object' && 'value' in answer ? answer : { value: answer };
  if (Number.isNaN(value)) {
    throw new TopobenchError(
      'There is no answer, as a vertex is not finite or is too large. Repair the geometry first.',
    );
  }
  if (typeof value === 'number') return { kind: 'number', value, ...details };
  if (typeof value === 'boolean') return { kind: 'boolean', value, ...details };
  if (typeof value === 'string') return { kind: 'text', value, ...details };
  return { kind: 'geometry', value, ...details };
}

type NumberOptions = Omit<NumberParameter, 'kind' | 'label' | 'default'>;

export function numberParameter(label: string, value: number, options: NumberOptions): NumberParameter {
  return { kind: 'number', label, default: value, ...options };
}

/** A length in the data's own units. */
export function distanceParameter(label: string, value: number, options: NumberOptions): NumberParameter {
  return numberParameter(label, value, { unit: 'distance', ...options });
}

/** The first choice is the default. */
export function choiceParameter<const T extends string>(
  label: string,
  choices: readonly T[],
  help?: string,
): ChoiceParameter<T> {
  return { kind: 'choice', label, default: choices[0], choices, help };
}

export function flagParameter(label: string, help?: string): FlagParameter {
  return { kind: 'flag', label, default: false, help };
}

export function textParameter(label: string, value: string, help?: string): TextParameter {
  return { kind: 'text', label, default: value, help };
}
