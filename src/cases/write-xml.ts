import { escapeXml } from '../formats/xml/escape.ts';
import {
  CASE_FILE_VERSION,
  type CaseFile,
  type CaseTest,
  type Kept,
  type TestCase,
  VERSION_ATTRIBUTE,
} from './model.ts';

type Attributes = Readonly<Record<string, string | undefined>>;

/** Writes test cases in the JTS XML format, with the comments and unknown elements that they were read with. */
export function writeCaseFile(file: CaseFile): string {
  const { kept } = file;
  const children = [
    ...leaf('desc', file.description, kept),
    ...emptyLeaf('precisionModel', file.precisionModel),
    ...leaf('tolerance', file.tolerance, kept),
    ...leaf('geometryOperation', file.geometryOperation, kept),
    ...leaf('resultMatcher', file.resultMatcher, kept),
    ...file.cases.flatMap(caseLines),
  ];
  const run = branch('run', children, kept, { [VERSION_ATTRIBUTE]: String(CASE_FILE_VERSION) });
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...run, ''].join('\n');
}

function caseLines({ description, precisionModel, srid, a, b, tests, kept }: TestCase): string[] {
  const children = [
    ...leaf('desc', description, kept),
    ...emptyLeaf('precisionModel', precisionModel),
    ...leaf('a', a, kept),
    ...leaf('b', b, kept),
    ...tests.flatMap(testLines),
  ];
  return branch('case', children, kept, { srid });
}

function testLines(test: CaseTest): string[] {
  const op = `<op${attributesText({ name: test.operation, ...test.arguments })}>${text(test.expected)}</op>`;
  return branch('test', [...leaf('desc', test.description, test.kept), op], test.kept, {});
}

/** Line ends stay as they are, so that a geometry keeps the layout it was written in. */
function text(value: string): string {
  return value
    .split('\n')
    .map((line) => line.split('\t').map(escapeXml).join('\t'))
    .join('\n');
}

function attributesText(attributes: Attributes = {}): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeXml(value)}"`))
    .join('');
}

function leaf(name: string, value: string | undefined, kept: Kept | undefined): string[] {
  return value === undefined
    ? []
    : [`<${name}${attributesText(kept?.childAttributes?.[name])}>${text(value)}</${name}>`];
}

function emptyLeaf(name: string, attributes: Attributes | undefined): string[] {
  return attributes ? [`<${name}${attributesText(attributes)}/>`] : [];
}

function branch(name: string, children: readonly string[], kept: Kept | undefined, attributes: Attributes): string[] {
  return [
    ...(kept?.before ?? []),
    `<${name}${attributesText({ ...kept?.attributes, ...attributes })}>`,
    ...[...children, ...(kept?.inside ?? [])].map((line) => `  ${line}`),
    `</${name}>`,
  ];
}
