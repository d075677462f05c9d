import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCaseFile } from '../src/cases/read-xml.ts';
import { runCase } from '../src/cases/run.ts';
import { writeWkt } from '../src/formats/wkt/write.ts';
import { isEmpty } from '../src/geometry/traversal.ts';
import { dataPath } from './data.ts';

// These hold answers of JTS's older algorithms, which its newer ones do not give either. Cases count from 1.
const KNOWN_DIFFERENCES = [
  'general/TestOverlayAAPrec.xml case 5 intersection',
  'general/TestOverlayAAPrec.xml case 14 intersection',
  'general/TestOverlayLLPrec.xml case 1 union',
  'validate/TestRelatePL.xml case 2 equalsTopo',
];

// JTS_FILES and JTS_OPERATIONS narrow the run to the names that match them, as regular expressions.
const wantedFile = new RegExp(process.env.JTS_FILES ?? '', 'i');
const wantedOperation = new RegExp(process.env.JTS_OPERATIONS ?? '', 'i');

const names = readdirSync(dataPath('jts'), { recursive: true })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => name.endsWith('.xml') && wantedFile.test(name))
  .sort();
const files = names.map((name) => ({ name, file: readCaseFile(readFileSync(dataPath('jts', name), 'utf8')) }));
const testsOf = (testCase) => testCase.tests.filter(({ operation }) => wantedOperation.test(operation));
const show = (result) => (result?.kind === 'geometry' ? writeWkt(result.value).slice(0, 400) : result?.value);

/** The runner takes all empty overlays for the same point set. Our own engine is also held to their type. */
function wrongEmptyType({ expected, actual }) {
  const differs = expected?.kind === 'geometry' && isEmpty(expected.value) && expected.value.type !== actual.value.type;
  return differs ? 'The empty result has another type.' : undefined;
}

test.each(files.filter(({ file }) => file.cases.flatMap(testsOf).length > 0))('$name', ({ name, file }) => {
  const surprises = file.cases.flatMap((testCase, index) =>
    runCase({ ...testCase, tests: testsOf(testCase) }, file).flatMap((verdict) => {
      const label = `${name} case ${index + 1} ${verdict.test.operation}`;
      const failure = verdict.failure ?? wrongEmptyType(verdict);
      if (KNOWN_DIFFERENCES.includes(label)) return failure && verdict.actual ? [] : [`${label} should differ.`];
      if (!failure) return [];
      const results = `expected ${show(verdict.expected)}\n  actual   ${show(verdict.actual)}`;
      return [`${label} (line ${verdict.test.line}): ${failure}\n  ${results}`];
    }),
  );
  if (surprises.length > 0) expect.fail(`${surprises.length} failed\n${surprises.slice(0, 10).join('\n')}`);
});

test.skipIf(process.env.JTS_FILES)('the suite holds all its tests, the known differences among them', () => {
  const labels = files.flatMap(({ name, file }) =>
    file.cases.flatMap(({ tests }, index) => tests.map(({ operation }) => `${name} case ${index + 1} ${operation}`)),
  );
  expect(labels).toHaveLength(8950);
  expect(labels).toEqual(expect.arrayContaining(KNOWN_DIFFERENCES));
});
