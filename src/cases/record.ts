// Turns operands and results into the text of a case. JTS's own runner understands what it can of them: operations
// get the names that it knows, and their main value stands where it expects it.
import { writeWkt } from '../formats/wkt/write.ts';
import { readParameters } from '../operations/parameters.ts';
import { describeOperation } from '../operations/registry.ts';
import type { Job } from '../operations/run-steps.ts';
import { formatSteps, isMainParameter } from '../operations/steps.ts';
import type { Operands, OperationResult } from '../operations/types.ts';
import { gridSizeOf } from './call.ts';
import type { CaseTest, PrecisionModel, TestCase } from './model.ts';

const JTS_NAMES: Readonly<Record<string, string>> = {
  area: 'getArea',
  boundary: 'getBoundary',
  centroid: 'getCentroid',
  envelope: 'getEnvelope',
  equalsNormalized: 'equalsNorm',
  interiorPoint: 'getInteriorPoint',
  length: 'getLength',
  minimumClearance: 'minClearance',
  minimumClearanceLine: 'minClearanceLine',
  normalize: 'norm',
  relatePattern: 'relate',
  simplify: 'simplifyDP',
  simplifyPreserveTopology: 'simplifyTP',
  unaryUnion: 'union',
};

/** The text of A and B. An SRID that they share is kept apart, since JTS reads no EWKT. */
export function recordOperands({ a, b }: Operands): Pick<TestCase, 'a' | 'b' | 'srid'> {
  const srids = new Set([a, b].flatMap((g) => (g ? [g.srid] : [])));
  const options = { srid: srids.size > 1 };
  const srid = srids.size === 1 ? [...srids][0]?.toString() : undefined;
  return { a: a && writeWkt(a, options), b: b && writeWkt(b, options), srid };
}

export function resultText(result: OperationResult): string {
  return result.kind === 'geometry' ? writeWkt(result.value) : String(result.value);
}

/** The test that expects this result of the steps, in a case with this precision model. */
export function recordTest(
  { steps, ...operands }: Job,
  result: OperationResult,
  precisionModel?: PrecisionModel,
): CaseTest {
  const expected = resultText(result);
  if (steps.length > 1)
    return { operation: formatSteps(steps, describeOperation), arguments: operands.a ? { arg1: 'A' } : {}, expected };

  const [step] = steps;
  const description = describeOperation(step.name);
  const values = readParameters(description, step.parameters);
  const numbered = (['a', step.other ?? 'b'] as const)
    .slice(0, description.inputs.length)
    .flatMap((name) => (operands[name] ? name.toUpperCase() : []));
  const named: Record<string, string> = {};
  for (const [index, parameter] of description.parameters.entries()) {
    const value = values[parameter.name];
    const implied = (parameter.name === 'gridSize' ? gridSizeOf(precisionModel) : undefined) ?? parameter.default;
    if (description.name === 'reducePrecision') {
      // JTS takes the scale, which not every grid size comes back from.
      const scale = 1 / Number(value);
      if (1 / scale === value) numbered.push(String(scale));
      else named.gridSize = String(value);
    } else if (isMainParameter(parameter, index)) numbered.push(String(value));
    else if (value !== implied) named[parameter.name] = String(value);
  }
  // JTS has no test for the matrix itself, only for a pattern.
  const isMatrix = description.name === 'relate';
  if (isMatrix) numbered.push(expected);
  return {
    operation: JTS_NAMES[description.name] ?? description.name,
    arguments: { ...Object.fromEntries(numbered.map((value, i) => [`arg${i + 1}`, value])), ...named },
    expected: isMatrix ? 'true' : expected,
  };
}
