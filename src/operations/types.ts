import type { Geometry } from '../geometry/types.ts';

/** The groups, in the order in which they are shown. */
export const GROUPS = [
  'Overlay',
  'Buffer',
  'Validity',
  'Predicates',
  'Measure',
  'Construct',
  'Enclose',
  'Generalise',
  'Edit',
  'Lines',
  'Triangulate',
  'Affine',
  'Ellipsoid',
  'Generate',
] as const;

type Group = (typeof GROUPS)[number];

interface Labelled {
  readonly label: string;
  /** What the label leaves unsaid. */
  readonly help?: string;
}

export interface NumberParameter extends Labelled {
  readonly kind: 'number';
  readonly default: number;
  /** A `distance` or an `area` is in the data's own units. */
  readonly unit?: 'distance' | 'area' | 'metres' | 'degrees';
  /** Values outside `min` and `max` are refused. */
  readonly min?: number;
  readonly max?: number;
  /** Whether `min` itself is refused too. */
  readonly aboveMin?: boolean;
  readonly integer?: boolean;
  /** The range of a slider, for a number that does not scale with the shape. */
  readonly slider?: readonly [from: number, to: number];
  /** A first value that shows well, as a fraction of the shape's size. Without it, `default` is the first value. */
  readonly fraction?: number;
}

export interface ChoiceParameter<T extends string = string> extends Labelled {
  readonly kind: 'choice';
  readonly default: T;
  readonly choices: readonly T[];
}

export interface FlagParameter extends Labelled {
  readonly kind: 'flag';
  readonly default: boolean;
}

export interface TextParameter extends Labelled {
  readonly kind: 'text';
  readonly default: string;
}

export type ParameterType = NumberParameter | ChoiceParameter | FlagParameter | TextParameter;
export type Parameter = ParameterType & { readonly name: string };
export type ParameterValue = number | string | boolean;
export type ParameterValues = Readonly<Record<string, ParameterValue>>;

export interface Input {
  /** The part that the geometry plays, such as "Line" or "Control vectors". */
  readonly label: string;
  readonly optional?: boolean;
  /** Each of its lines is an arrow from the first vertex to the last. These are their names, as many as it may have. */
  readonly vectors?: readonly string[];
}

/** Inputs as WKT, and the parameters that differ from their defaults. */
interface Example {
  readonly a?: string;
  readonly b?: string;
  readonly parameters?: ParameterValues;
}

export interface ResultValues {
  geometry: Geometry;
  number: number;
  boolean: boolean;
  text: string;
}

export type ResultKind = keyof ResultValues;

/** What is known of an operation without its code. Plain data, so a worker can hand it to a page. */
export interface OperationDescription {
  /** The name of the library function. */
  readonly name: string;
  readonly title: string;
  readonly group: Group;
  readonly summary: string;
  /** None, A, or A and B. */
  readonly inputs: readonly Input[];
  /** In the order in which values without names are taken. */
  readonly parameters: readonly Parameter[];
  readonly result: ResultKind;
  readonly example: Example;
  /** The operation that does the same in metres on the ellipsoid, to offer when the data is in degrees. */
  readonly ellipsoidal?: string;
  /** Whether it means the same on invalid input, so that there is no reason to warn or to repair first. */
  readonly acceptsInvalid?: boolean;
}

/** A fact that goes with a result: a number, some words, or a matrix by rows. */
export interface Figure {
  readonly label: string;
  readonly value: number | string | readonly (readonly number[])[];
}

export interface ResultDetails {
  /** What to draw for a result that is not a geometry, such as the line between the points that give a distance. */
  readonly shape?: Geometry;
  readonly figures?: readonly Figure[];
}

export type OperationResult = ResultDetails &
  { [K in ResultKind]: { readonly kind: K; readonly value: ResultValues[K] } }[ResultKind];

export interface Operands {
  readonly a?: Geometry;
  readonly b?: Geometry;
}

export interface Operation {
  readonly description: OperationDescription;
  /** Checks the operands, reads the parameters from values or from text, and runs. */
  run(operands: Operands, parameters?: Readonly<Record<string, unknown>>): OperationResult;
}
