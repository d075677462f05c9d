import { area } from '../../../algorithms/measure/area.ts';
import { isValid } from '../../../algorithms/validity/validate.ts';
import { findMismatch } from '../../../cases/match.ts';
import { type Condition, gistOf, staysValid } from '../../../cases/shrink/conditions.ts';
import type { Operands } from '../../../cases/shrink/trial.ts';
import { withSrid } from '../../../geometry/constructors.ts';
import { envelope } from '../../../geometry/envelope.ts';
import { TopobenchError } from '../../../geometry/errors.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { readParameters } from '../../../operations/parameters.ts';
import { describeOperation } from '../../../operations/registry.ts';
import { type Job, runSteps } from '../../../operations/run-steps.ts';
import type { Step } from '../../../operations/steps.ts';
import type { OperationResult } from '../../../operations/types.ts';
import { GEOS_OPERATIONS, type GeosOperation } from './geos-operations.ts';
import { GeosError, type GeosSession } from './geos-session.ts';

/** What one engine made of a job. The time is that of the operations alone. */
interface Run {
  readonly result?: OperationResult;
  readonly error?: string;
  readonly milliseconds: number;
}

export interface Comparison {
  readonly ours: Run;
  readonly theirs: Run;
  /** How they differ, if they do. */
  readonly disagreement?: string;
  readonly ambiguous: boolean;
}

/** Areas that differ by more than this share of the square on the smaller input are not a matter of rounding or slivers. */
const SUBSTANTIAL = 1e-6;

function inGeos(step: Step): GeosOperation {
  const description = describeOperation(step.name);
  const values = readParameters(description, step.parameters);
  const operation = GEOS_OPERATIONS[description.name];
  if (!operation) throw new TopobenchError(`GEOS has nothing to compare with "${description.title}".`);
  const lacking = description.parameters.find(
    (each) => operation.lacks?.includes(each.name) && values[each.name] !== each.default,
  );
  if (lacking) throw new TopobenchError(`GEOS has no choice of "${lacking.label}" for "${description.title}".`);
  return operation;
}

function runOurs({ steps, ...operands }: Job): Run {
  const start = performance.now();
  try {
    return { result: runSteps(steps, operands), milliseconds: performance.now() - start };
  } catch (error) {
    return {
      error: error instanceof TopobenchError ? error.message : String(error),
      milliseconds: performance.now() - start,
    };
  }
}

function runTheirs(session: GeosSession, { steps, a, b }: Job): Run {
  let start = performance.now();
  try {
    return session.scope(() => {
      const given = { a: a ? session.toGeos(a) : 0, b: b ? session.toGeos(b) : 0 };
      let value: number | boolean | string = given.a;
      let isGeometry = true;
      start = performance.now();
      for (const step of steps) {
        const description = describeOperation(step.name);
        const values = readParameters(description, step.parameters);
        const inputs = { session, geos: session.geos, a: Number(value), b: given[step.other ?? 'b'], values };
        if (inputs.a === 0 || (inputs.b === 0 && description.inputs.length > 1))
          throw new TopobenchError(`${description.title} lacks a geometry.`);
        value = inGeos(step).call(inputs);
        isGeometry = description.result === 'geometry';
        if (isGeometry) session.own(Number(value));
      }
      const milliseconds = performance.now() - start;
      if (typeof value === 'string') return { result: { kind: 'text', value }, milliseconds };
      if (typeof value === 'boolean') return { result: { kind: 'boolean', value }, milliseconds };
      if (!isGeometry) return { result: { kind: 'number', value }, milliseconds };
      return { result: { kind: 'geometry', value: withSrid(session.fromGeos(value), a?.srid) }, milliseconds };
    });
  } catch (error) {
    if (error instanceof GeosError) return { error: error.message, milliseconds: performance.now() - start };
    throw error;
  }
}

/** Runs a job in both engines. They agree if GEOS's result would pass a test that expects ours, or if both refuse. */
export function compare(session: GeosSession, job: Job): Comparison {
  // Buffers need only be close, and the steps after one are compared exactly.
  const ambiguous =
    job.steps.map(inGeos).some((operation) => operation.ambiguous) ||
    job.steps.slice(0, -1).some(({ name }) => name === 'buffer');
  const [ours, theirs] = [runOurs(job), runTheirs(session, job)];
  let disagreement: string | undefined;
  if (ours.result && theirs.result)
    disagreement = findMismatch(job.steps[job.steps.length - 1], ours.result, theirs.result, 0);
  else if (ours.result || theirs.result) disagreement = `Only ${ours.result ? 'topobench' : 'GEOS'} gives a result.`;
  return { ours, theirs, disagreement, ambiguous };
}

function extentOf(g: Geometry): number {
  const { minX, minY, maxX, maxY } = envelope(g);
  return Math.max(maxX - minX, maxY - minY, 0);
}

/** The kind of a disagreement. Shrinking keeps it, or a lost area could dwindle into a difference of rounding. */
function kindOf({ ours, theirs, disagreement }: Comparison, scale: number): string | undefined {
  if (disagreement === undefined) return undefined;
  if (!ours.result || !theirs.result) return gistOf(`${ours.error} ${theirs.error}`);
  if (ours.result.kind !== 'geometry' || theirs.result.kind !== 'geometry')
    return gistOf(`${ours.result.value} ${theirs.result.value}`);
  const [own, other] = [area(ours.result.value), area(theirs.result.value)];
  if (!isValid(theirs.result.value)) return 'invalid';
  return Math.abs(own - other) > SUBSTANTIAL * scale ? 'area' : 'shape';
}

export function disagreeCondition(session: GeosSession, steps: readonly Step[], start: Operands): Condition {
  const kindFor = ([a, b]: Operands): string | undefined =>
    kindOf(compare(session, { steps, a, b }), Math.min(...[a, b ?? a].map(extentOf)) ** 2);
  const kind = kindFor(start);
  const valid = staysValid(start);
  return (operands) => kind !== undefined && valid(operands) && kindFor(operands) === kind;
}
