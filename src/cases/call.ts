import { TopobenchError } from '../geometry/errors.ts';
import type { Geometry } from '../geometry/types.ts';
import { foldName, readParameter } from '../operations/parameters.ts';
import { describeOperation } from '../operations/registry.ts';
import { isChain, parseSteps, type Step } from '../operations/steps.ts';
import type { Operands, ParameterValue } from '../operations/types.ts';
import type { CaseTest, PrecisionModel } from './model.ts';

/** A test's operation in the registry's terms. */
export interface Call extends Step {
  readonly operands: Operands;
  /** The steps that come before it, if the test is of a chain. */
  readonly earlier?: readonly Step[];
  /** An operation of one input that is then run on the result. */
  readonly measure?: string;
}

type Alias = Pick<Call, 'name' | 'measure'> & Partial<Pick<Call, 'parameters'>>;

/** JTS's names for what the registry calls something else. */
const ALIASES = new Map<string, Alias>([
  ['buffermitredjoin', { name: 'buffer', parameters: { join: 'mitre' } }],
  ['equals', { name: 'equalsTopo' }],
  ['equalsnorm', { name: 'equalsNormalized' }],
  ['minclearance', { name: 'minimumClearance' }],
  ['minclearanceline', { name: 'minimumClearanceLine' }],
  ['norm', { name: 'normalize' }],
  ['simplifydp', { name: 'simplify' }],
  ['simplifytp', { name: 'simplifyPreserveTopology' }],
  ['unionarea', { name: 'unaryUnion', measure: 'area' }],
  ['unionlength', { name: 'unaryUnion', measure: 'length' }],
]);

/** The one test that is not an operation: the areas of all the overlays must add up. */
export const AREA_TEST = 'overlayAreaTest';

const JTS_CAPS = new Map([
  ['1', 'round'],
  ['2', 'flat'],
  ['3', 'square'],
]);

/** Works out what a test asks for. An unknown operation, a missing operand or an argument too many is refused. */
export function resolveCall(test: CaseTest, given: Operands, precisionModel?: PrecisionModel): Call {
  const { geometries, values, named } = sortArguments(test, given);
  const operands = { a: geometries.at(0), b: geometries.at(1) };
  if (isChain(test.operation)) {
    const steps = parseSteps(test.operation, describeOperation);
    return {
      ...steps[steps.length - 1],
      operands: { a: operands.a ?? given.a, b: operands.b ?? given.b },
      earlier: steps.slice(0, -1),
    };
  }
  const folded = foldName(test.operation);
  if (folded === foldName(AREA_TEST)) return { name: AREA_TEST, operands, parameters: {} };

  const [, overlay, suffix] = /^(intersection|(?:unary)?union|(?:sym)?difference)(ng|sr)$/.exec(folded) ?? [];
  // Where JTS takes a grid, it takes it as a scale.
  const takesScale = suffix === 'sr' || (folded === 'reduceprecision' && values.length === 1);
  const scale = takesScale ? (values.pop() ?? '') : scaleOf(precisionModel);
  const plain = overlay ?? test.operation.replace(/^get/i, '');
  const alias = ALIASES.get(foldName(plain)) ?? { name: overloaded(plain, geometries.length, values.length) };
  const { name, parameters: known, inputs } = describeOperation(alias.name);
  if (values.length > known.length || geometries.length > inputs.length) {
    throw new TopobenchError(`${test.operation} was given more arguments than it takes.`);
  }

  const parameters: Record<string, ParameterValue> = { ...alias.parameters };
  if (scale !== undefined && known.some((p) => p.name === 'gridSize')) parameters.gridSize = 1 / readScale(scale);
  for (const [i, value] of values.entries()) {
    parameters[known[i].name] = known[i].name === 'cap' ? (JTS_CAPS.get(value) ?? value) : value;
  }
  // Some of JTS's overlay tests carry a `pattern` that means nothing.
  for (const [key, value] of named) if (key !== 'pattern' || name === 'relatePattern') parameters[key] = value;
  return { name, operands, parameters, measure: alias.measure };
}

/** All that a call runs, in order. */
export function stepsOf({ earlier = [], name, parameters, other, measure }: Call): Step[] {
  const own = other ? { name, parameters, other } : { name, parameters };
  return [...earlier, own, ...(measure ? [{ name: measure, parameters: {} }] : [])];
}

/** The grid that a precision model puts overlays on, if it is a fixed one. */
export function gridSizeOf(model: PrecisionModel | undefined): number | undefined {
  const scale = scaleOf(model);
  return scale === undefined ? undefined : 1 / readScale(scale);
}

function overloaded(name: string, geometryCount: number, valueCount: number): string {
  if (foldName(name) === 'union' && geometryCount === 1) return 'unaryUnion';
  return foldName(name) === 'relate' && valueCount > 0 ? 'relatePattern' : name;
}

/** Numbered arguments are taken in order, whatever numbers are skipped. */
function sortArguments(test: CaseTest, given: Operands) {
  const entries = Object.entries(test.arguments);
  const isNumbered = ([key]: [string, string]): boolean => /^arg\d+$/.test(key);
  const numbered = entries.filter(isNumbered).sort(([p], [q]) => Number(p.slice(3)) - Number(q.slice(3)));
  const geometries: Geometry[] = [];
  const values: string[] = [];
  for (const [, text] of numbered) {
    const letter = text.trim().toLowerCase();
    if (letter === 'a' || letter === 'b') {
      const geometry = given[letter];
      if (!geometry)
        throw new TopobenchError(`The test uses ${letter.toUpperCase()}, but the case has no <${letter}>.`);
      geometries.push(geometry);
    } else values.push(text.trim());
  }
  return { geometries, values, named: entries.filter((entry) => !isNumbered(entry)) };
}

function scaleOf(model: PrecisionModel | undefined): string | undefined {
  const type = model?.type?.trim().toUpperCase();
  if (type === undefined || type === 'FIXED') return model?.scale;
  if (type === 'FLOATING') return undefined;
  throw new TopobenchError(`The precision model ${type} is not supported. Use FLOATING, or a scale.`);
}

function readScale(text: string): number {
  return Number(
    readParameter({ kind: 'number', name: 'scale', label: 'Scale', default: 1, min: 0, aboveMin: true }, text),
  );
}
