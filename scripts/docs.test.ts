import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as library from '../src/index.ts';

const pages = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : []))];
const AsyncFunction = (async () => {}).constructor;

function anchorsOf(path) {
  const headings = [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)];
  return headings.map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

it('every link in the manual leads somewhere', () => {
  const broken = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/(?:\]\(|src=")(?!https?:)([^)"#\s]*)(?:#([^)"]*))?[)"]/g)].flatMap(
      ([link, file, anchor]) => {
        const path = file === '' ? page : join(dirname(page), file);
        return existsSync(path) && (!anchor || anchorsOf(path).includes(anchor)) ? [] : [`${page}: ${link}`];
      },
    ),
  );
  expect(broken).toEqual([]);
});

describe('an example gives the values after its arrows', () => {
  const examples = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/^```js\n(.*?)^```/gms)]
      .filter(([, code]) => code.includes('// →'))
      .map(([, code], i) => [page, i + 1, code]),
  );
  it.each(examples)('in %s, number %d', async (_, __, code) => {
    const body = code
      .replace(/import (\{[^}]*\}) from 'topobench';/, 'const $1 = library;')
      .replace(/^(.*); \/\/ → (.*)$/gm, 'expect($1).toEqual($2);');
    await new AsyncFunction('library', 'expect', body)(library, expect);
  });
});
