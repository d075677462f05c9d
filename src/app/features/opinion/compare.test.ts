import { expect, test } from 'vitest';
import { shareGeos } from '../../../../testing/geos.ts';
import { SAMPLE_JOBS } from '../../../../testing/jobs.ts';
import { shrinkOperands } from '../../../cases/shrink/shrink.ts';
import { isValid, readWkt, vertexCount } from '../../../index.ts';
import { describeOperation } from '../../../operations/registry.ts';
import { formatSteps, parseSteps } from '../../../operations/steps.ts';
import { compare, disagreeCondition } from './compare.ts';
import { GEOS_OPERATIONS } from './geos-operations.ts';
import { GeosSession } from './geos-session.ts';

const session = await GeosSession.start(shareGeos);
const steps = (text) => parseSteps(text, describeOperation);

test('GEOS is asked the same question: on plain input it gives our answer, where there is only one', () => {
  const asked = SAMPLE_JOBS.filter((job) =>
    job.steps.every(
      ({ name, parameters }) => GEOS_OPERATIONS[name] && !GEOS_OPERATIONS[name].lacks?.some((key) => key in parameters),
    ),
  );
  const differing = asked.flatMap((job) => {
    const { disagreement, ambiguous, theirs } = compare(session, job);
    return theirs.error || (disagreement && !ambiguous)
      ? `${formatSteps(job.steps, describeOperation)}: ${theirs.error ?? disagreement}`
      : [];
  });
  expect(new Set(asked.flatMap((job) => job.steps.map(({ name }) => name)))).toEqual(
    new Set(Object.keys(GEOS_OPERATIONS)),
  );
  // GEOS keeps a collapsed ring as a line there and back.
  expect(differing).toEqual([expect.stringMatching(/^makeValid keepCollapsed: .* twice/)]);
});

test("GEOS's exception is passed on in its own words", () => {
  const job = {
    steps: steps('union B'),
    a: readWkt('POLYGON ((0 0, 12 8, 12 0, 0 8, 0 0))'),
    b: readWkt('POLYGON ((2 1, 9 1, 5 7, 2 1))'),
  };
  const { theirs, disagreement } = compare(session, job);
  expect(theirs.error).toMatch(/TopologyException/);
  expect(disagreement).toBe('Only topobench gives a result.');
});

test('what GEOS lacks is refused', () => {
  const a = readWkt('LINESTRING (0 0, 1 1)');
  expect(() => compare(session, { steps: steps('smooth'), a })).toThrow(/nothing to compare/);
  expect(() => compare(session, { steps: steps('boundary endpoint'), a })).toThrow(/no choice of "Boundary rule"/);
});

test("shrinking keeps GEOS's exception", () => {
  const start = ['POLYGON ((0 0, 9.1 7.2, 12.2 8, 12 0, 0 8, 0 0))', 'POLYGON ((2 1, 6 0.5, 9 1, 5 7, 2 1))'].map(
    (wkt) => readWkt(wkt),
  );
  const chain = steps('union B');
  const [a, b] = shrinkOperands(start, disagreeCondition(session, chain, start));
  expect([vertexCount(a), vertexCount(b), isValid(b)]).toEqual([5, 4, true]);
  expect(compare(session, { steps: chain, a, b }).theirs.error).toMatch(/TopologyException/);
});
