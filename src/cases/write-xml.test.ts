import { expect, test } from 'vitest';
import { readWkt } from '../index.ts';
import { describeOperation, listOperations } from '../operations/registry.ts';
import { runSteps } from '../operations/run-steps.ts';
import { parseSteps } from '../operations/steps.ts';
import { readCaseFile } from './read-xml.ts';
import { recordOperands, recordTest } from './record.ts';
import { readOperands, runCase } from './run.ts';
import { writeCaseFile } from './write-xml.ts';

// A file as version 1 saves it. Every later release must open it whole.
const VERSION_1 = `<?xml version="1.0" encoding="UTF-8"?>
<!-- Parcels -->
<run owner="survey" topobench="1">
  <desc lang="en">Lots &amp; &lt;roads&gt;</desc>
  <precisionModel type="FLOATING"/>
  <tolerance>0.001</tolerance>
  <!-- first -->
  <case id="7" srid="25832">
    <desc>Bow tie</desc>
    <precisionModel scale="1"/>
    <a source="field">POLYGON ((0 0, 12 8,
\t12 0, 0 8, 0 0))</a>
    <b>POLYGON ((0 0, 20 0, 20 20, 0 20, 0 0))</b>
    <test>
      <op name="isValid" arg1="A">false</op>
    </test>
    <test>
      <desc>In steps</desc>
      <op name="makeValid | intersection B | area" arg1="A">48</op>
    </test>
    <test>
      <op name="buffer" arg1="B" arg2="1" join="mitre">POLYGON ((-1 -1, 21 -1, 21 21, -1 21, -1 -1))</op>
    </test>
    <note by="x">kept <b>as is</b></note>
  </case>
</run>
`;

const failures = (file) => file.cases.flatMap((each) => runCase(each, file)).map(({ failure }) => failure);
const saved = (testCase) => readCaseFile(writeCaseFile({ cases: [testCase] }));

test('a file of version 1 opens, passes, and is saved as it was', () => {
  const file = readCaseFile(VERSION_1);
  expect(failures(file)).toEqual([undefined, undefined, undefined]);
  expect(readOperands(file.cases[0]).b.srid).toBe(25832);
  expect(writeCaseFile(file)).toBe(VERSION_1);
});

test('a file of a later version is refused', () => {
  expect(() => readCaseFile('<run topobench="2"/>')).toThrow(/later release/);
});

test.each(listOperations())('the kept result of $name passes once saved', ({ name, example }) => {
  const operands = { a: example.a && readWkt(example.a), b: example.b && readWkt(example.b) };
  const steps = [{ name, parameters: example.parameters ?? {} }];
  const tests = [recordTest({ ...operands, steps }, runSteps(steps, operands))];
  expect(failures(saved({ ...recordOperands(operands), tests }))).toEqual([undefined]);
});

test("a kept result does not depend on the case's precision model, and a wrong one fails", () => {
  const operands = { a: readWkt('LINESTRING (0 0, 3 1)'), b: readWkt('LINESTRING (0 1, 2 0)') };
  const steps = parseSteps('intersection B', describeOperation);
  const precisionModel = { scale: '1' };
  const result = runSteps(steps, operands);
  const tests = [
    recordTest({ ...operands, steps }, result, precisionModel),
    recordTest({ ...operands, steps }, result),
  ];
  expect(failures(saved({ ...recordOperands(operands), precisionModel, tests }))).toEqual([
    undefined,
    expect.stringMatching(/lacks/),
  ]);
});

test("reducePrecision takes JTS's scale, and keeps a grid that is no scale's inverse", () => {
  const job = { a: readWkt('POINT (12.34 56.78)') };
  const tests = [0.1, 49].map((gridSize) => {
    const steps = [{ name: 'reducePrecision', parameters: { gridSize } }];
    return recordTest({ ...job, steps }, runSteps(steps, job));
  });
  expect(tests.map((each) => each.arguments)).toEqual([
    { arg1: 'A', arg2: '10' },
    { arg1: 'A', gridSize: '49' },
  ]);
  expect(failures(saved({ ...recordOperands(job), tests }))).toEqual([undefined, undefined]);
});
