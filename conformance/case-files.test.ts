import { readdirSync, readFileSync } from 'node:fs';
import { parseXml } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { readCaseFile } from '../src/cases/read-xml.ts';
import { runCase } from '../src/cases/run.ts';
import { writeCaseFile } from '../src/cases/write-xml.ts';
import { dataPath } from './data.ts';

const names = readdirSync(dataPath('jts'), { recursive: true }).filter((name) => name.endsWith('.xml'));
const verdicts = (file) => file.cases.map((each) => runCase(each, file).map(({ failure }) => failure));

/** Every element, attribute, text and comment, as the XML parser alone sees them. */
function contents(xml) {
  const list = (node, path) =>
    node.children.flatMap((child) => {
      if (child.type === 'comment') return `comment ${child.content}`;
      if (child.type === 'text') return child.text.trim() === '' ? [] : `${path} ${child.text.trim()}`;
      const { topobench: _, ...attributes } = child.attributes;
      const place = `${path}/${child.name}`;
      return [`${place} ${JSON.stringify(Object.entries(attributes).sort())}`, ...list(child, place)];
    });
  return list(parseXml(xml, { preserveComments: true }), '').sort();
}

test.each(names)('%s survives open and save', (name) => {
  const original = readFileSync(dataPath('jts', name), 'utf8');
  const file = readCaseFile(original);
  const saved = writeCaseFile(file);
  expect(contents(saved)).toEqual(contents(original));
  expect(verdicts(readCaseFile(saved))).toEqual(verdicts(file));
});
