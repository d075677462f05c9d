import { expect, test } from 'vitest';
import { SAMPLE_JOBS } from '../../../testing/jobs.ts';
import * as library from '../../index.ts';
import { describeOperation } from '../../operations/registry.ts';
import { parseSteps } from '../../operations/steps.ts';
import { resultText } from '../record.ts';
import { writeReport } from '../report.ts';
import { jts } from './jts.ts';
import { CODE_TARGET_NAMES } from './names.ts';
import { netTopologySuite } from './net-topology-suite.ts';
import { postgis } from './postgis.ts';
import { shapely } from './shapely.ts';
import { sqlServer } from './sql-server.ts';
import { targetsFor, writeCode } from './write-code.ts';

const { findGeometries, readWkt, runSteps, writeWkbHex } = library;
const steps = (text) => parseSteps(text, describeOperation);

/** Runs a program for topobench with just the names that it imports, and gives what it prints. */
function printedBy(program) {
  const [, names, body] = /^import (\{.*\}) from 'topobench';\n(.*)$/s.exec(program);
  let printed: unknown;
  new Function(names, 'console', body)(library, { log: (value) => (printed = value) });
  return String(printed);
}

test('the code for topobench prints the result, for every operation', () => {
  for (const job of SAMPLE_JOBS) {
    expect(printedBy(writeCode('topobench', job.steps, job)), job.steps[0].name).toBe(
      resultText(runSteps(job.steps, job)),
    );
  }
});

test('every form is of an operation of ours, and names only its parameters', () => {
  for (const { forms } of [jts, netTopologySuite, shapely, postgis, sqlServer]) {
    for (const [name, list] of Object.entries(forms)) {
      const description = describeOperation(name);
      const known = [
        ...['a', 'b'].slice(0, description.inputs.length),
        ...description.parameters.map((each) => each.name),
      ];
      const used = list.flatMap((form) => (typeof form === 'string' ? form : form[0]).match(/(?<=\$)\w+/g));
      expect([description.name, used.filter((word) => !known.includes(word))]).toEqual([name, []]);
    }
  }
});

test.each(CODE_TARGET_NAMES)('the code for %s holds the inputs to the bit', (target) => {
  const [a, b] = ['LINESTRING (0.30000000000000004 1e-7, 3427.199712952367 5)', 'POINT (-0 2)'].map((wkt) =>
    readWkt(wkt),
  );
  const code = writeCode(target, 'distance B', { a, b });
  expect(findGeometries(code).map((g) => writeWkbHex(g))).toEqual([a, b].map((g) => writeWkbHex(g)));
  expect(code).toContain(writeWkbHex(b));
  expect(code.includes(writeWkbHex(a))).toBe(target === 'nts' || target === 'sqlserver');
});

test('a target is offered only if it has each step with its parameters', () => {
  expect(targetsFor(steps('intersection B'))).toEqual(CODE_TARGET_NAMES);
  expect(targetsFor(steps('intersection B 0.1'))).not.toContain('sqlserver');
  expect(targetsFor(steps('makeValid linework | buffer 1'))).toEqual(['topobench', 'shapely', 'postgis', 'sqlserver']);
  expect(targetsFor(steps('smooth'))).toEqual(['topobench']);
  expect(() => writeCode('jts', 'smooth', { a: readWkt('POINT (1 2)') })).toThrow('JTS has nothing for "smooth 3".');
});

test('text of the user stays text', () => {
  const operands = { a: readWkt('POINT (1 2)'), b: readWkt('POINT (1 2)') };
  const chain = [{ name: 'relatePattern', parameters: { pattern: `T'"$a` } }];
  expect(writeCode('postgis', chain, operands)).toContain(`ST_Relate(a, b, 'T''"$a')`);
  expect(writeCode('jts', chain, operands)).toContain(`a.relate(b, "T'\\"$a")`);
});

test('a report has the problems, both results, a program and the link', () => {
  const job = {
    steps: steps('union B'),
    a: readWkt('POLYGON ((0 0, 12 8, 12 0, 0 8, 0 0))'),
    b: readWkt('POINT (6 4)'),
  };
  const report = writeReport(job, { link: 'https://example.org/#x', opinion: { engine: 'GEOS 3', error: 'It threw' } });
  for (const part of [
    '`union B`',
    'crosses itself at (6 4)',
    '**Result in GEOS 3**: an error',
    'area 48',
    'result = a.union(b)',
    '(<https://example.org/#x>)',
  ]) {
    expect(report).toContain(part);
  }
});
