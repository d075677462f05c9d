// Seeded mutations for the parsers of what is not geometry.
import { expect, test } from 'vitest';
import { utf8 } from '../../testing/files.ts';
import { foreignErrors } from '../../testing/mutations.ts';
import { parsePattern } from '../algorithms/relate/matrix.ts';
import { parseCrsName } from '../formats/prj/names.ts';
import { parseAttributeCondition } from '../layers/query/attribute-condition.ts';
import { readRulesText } from '../layers/rules/rule-text.ts';
import { jsonSchema } from '../layers/rules/schema.ts';
import { describeOperation } from '../operations/registry.ts';
import { parseSteps } from '../operations/steps.ts';
import { readCaseFile } from './read-xml.ts';
import { runCase } from './run.ts';
import { writeCaseFile } from './write-xml.ts';

const CASES = `<run topobench="1"><!-- kept --><precisionModel scale="10"/><tolerance>0.1</tolerance>
<case srid="4326"><desc>a &amp; b</desc><a>POLYGON ((0 0, 4 0, 4 4, 0 0))</a><b>LINESTRING (1 0, 1 9)</b>
<test><op name="intersection" arg1="A" arg2="B">LINESTRING (1 0, 1 1)</op></test>
<test><op name="relate" arg1="A" arg2="B" arg3="1F20F1102">true</op></test>
<test><op name="makeValid | area" arg1="A">8</op></test></case></run>`;
const RULES = `{"version": 1, "types": ["Point", "Polygon"], "bounds": [-180, -90, 180, 90],
"properties": [{"name": "a", "type": "string", "required": true}], "perType": {"Polygon": {"points": {"max": 500}}}}`;

function runCases(text) {
  const file = readCaseFile(text);
  return [writeCaseFile(file), file.cases.map((each) => runCase(each, file))];
}

test.each([
  ['a file of cases', CASES, runCases],
  ['a file of rules', RULES, (text) => jsonSchema(readRulesText(text))],
  [
    'a chain',
    'makeValid | buffer 10 cap=flat singleSided | affineTransform matrix="1 0 0 0 1 0" | intersection B',
    (text) => parseSteps(text, describeOperation),
  ],
  ['a condition', `"unit price" <= '1e3'`, parseAttributeCondition],
  ['a DE-9IM pattern', 'T*F**F012', parsePattern],
  ['the name of a system', 'urn:ogc:def:crs:EPSG::4326', parseCrsName],
])('%s gives a result or our own error for every mutation', async (_, sample, read) => {
  expect(await foreignErrors(utf8(sample), (bytes) => read(new TextDecoder().decode(bytes)))).toEqual([]);
});
