import { area } from '../algorithms/measure/area.ts';
import { prepare } from '../algorithms/relate/prepared.ts';
import { readWkb } from '../formats/wkb/read.ts';
import { readWkt, scanWkt } from '../formats/wkt/read.ts';
import { withSrid } from '../geometry/constructors.ts';
import { TopobenchError } from '../geometry/errors.ts';
import type { Geometry } from '../geometry/types.ts';
import { readParameter } from '../operations/parameters.ts';
import { runOperation } from '../operations/registry.ts';
import { runSteps } from '../operations/run-steps.ts';
import type { Operands, OperationResult } from '../operations/types.ts';
import { AREA_TEST, type Call, resolveCall, stepsOf } from './call.ts';
import { findMismatch } from './match.ts';
import type { CaseTest, RunSettings, TestCase } from './model.ts';

export interface Verdict {
  readonly test: CaseTest;
  /** Why the test failed; undefined if it passed. */
  readonly failure?: string;
  /** Each is there if the test got far enough to know it. */
  readonly expected?: OperationResult;
  readonly actual?: OperationResult;
  readonly milliseconds: number;
}

/** Runs each test of a case. It never throws: unreadable text, a refusal or a crash fails the test that met it. */
export function runCase(testCase: TestCase, settings: RunSettings = {}): Verdict[] {
  let operands: Operands | undefined;
  return testCase.tests.map((test) => {
    const start = performance.now();
    let actual: OperationResult | undefined;
    try {
      operands ??= readOperands(testCase);
      const call = resolveCall(test, operands, testCase.precisionModel ?? settings.precisionModel);
      actual = (settings.geometryOperation?.includes('Prepared') && performPrepared(call)) || perform(call);
      const expected = readExpected(test.expected, actual);
      const tolerance = settings.tolerance === undefined ? 0 : readNumber('tolerance', settings.tolerance);
      const failure = findMismatch(call, expected, actual, tolerance);
      return { test, expected, actual, failure, milliseconds: performance.now() - start };
    } catch (error) {
      const failure = error instanceof TopobenchError ? error.message : `It crashed: ${error}`;
      return { test, actual, failure, milliseconds: performance.now() - start };
    }
  });
}

/** The case's A and B, with its SRID. */
export function readOperands(testCase: TestCase): Operands {
  const srid = testCase.srid === undefined ? undefined : readNumber('SRID', testCase.srid);
  const [a, b] = [readOperand(testCase.a, 'Geometry A'), readOperand(testCase.b, 'Geometry B')].map(
    (g) => g && withSrid(g, g.srid ?? srid),
  );
  return { a, b };
}

/** Reads WKT or hex WKB. As in JTS, closing brackets after the end of the geometry are passed over. */
function readCaseGeometry(text: string): Geometry {
  if (/^\s*0[01][\da-f\s]+$/i.test(text)) return readWkb(text.replace(/\s/g, ''));
  const { geometry, end } = scanWkt(text, 0);
  return /^[\s)]*$/.test(text.slice(end)) ? geometry : readWkt(text);
}

function readOperand(text: string | undefined, label: string): Geometry | undefined {
  try {
    return text ? readCaseGeometry(text) : undefined;
  } catch (error) {
    throw error instanceof TopobenchError ? new TopobenchError(`${label} is unreadable. ${error.message}`) : error;
  }
}

function readExpected(text: string, { kind }: OperationResult): OperationResult | undefined {
  if (text === '') return undefined;
  switch (kind) {
    case 'geometry': {
      const value = readOperand(text, 'The expected result');
      return value && { kind, value };
    }
    case 'number':
      return { kind, value: text === 'Infinity' ? Infinity : readNumber('expected result', text) };
    case 'boolean':
      if (/^(true|false)$/i.test(text)) return { kind, value: text.toLowerCase() === 'true' };
      throw new TopobenchError(`The expected result must be true or false, but it is "${text}".`);
    case 'text':
      return { kind, value: text };
  }
}

function readNumber(name: string, text: string): number {
  return Number(readParameter({ kind: 'number', name, label: name, default: 0 }, text));
}

function perform(call: Call): OperationResult {
  if (call.name === AREA_TEST) return { kind: 'boolean', value: overlayAreasAddUp(call.operands) };
  return runSteps(stepsOf(call), call.operands);
}

const PREPARED = ['intersects', 'contains', 'containsProperly', 'covers'] as const;

/** A file may ask for its predicates to be answered by a prepared geometry. */
function performPrepared({ name, operands: { a, b }, earlier }: Call): OperationResult | undefined {
  const predicate = earlier ? undefined : PREPARED.find((each) => each === name);
  return predicate && a && b && { kind: 'boolean', value: prepare(a)[predicate](b) };
}

/** Each overlay's area follows from the intersection's and the inputs', to within a millionth of the inputs' total. */
function overlayAreasAddUp({ a, b }: Operands): boolean {
  if (!a || !b) throw new TopobenchError(`${AREA_TEST} needs geometries A and B.`);
  const areaOf = (name: string, operands: Operands): number => {
    const result = runOperation(name, operands);
    return result.kind === 'geometry' ? area(result.value) : Number.NaN;
  };
  const total = area(a) + area(b);
  const shared = areaOf('intersection', { a, b });
  return [
    areaOf('difference', { a, b }) + shared - area(a),
    areaOf('difference', { a: b, b: a }) + shared - area(b),
    areaOf('union', { a, b }) + shared - total,
    areaOf('symDifference', { a, b }) + 2 * shared - total,
  ].every((error) => Math.abs(error) <= 1e-6 * total);
}
