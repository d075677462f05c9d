import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as library from '../src/index.ts';
import { blocksIn, PAGES } from '../testing/manual.ts';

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
  const broken = PAGES.flatMap((page) =>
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
  const examples = PAGES.flatMap((page) =>
    blocksIn(page, 'js')
      .filter((code) => code.includes('// →'))
      .map((code, i) => [page, i + 1, code]),
  );
  it.each(examples)('in %s, number %d', async (_, __, code) => {
    const body = code
      .replace(/import (\{[^}]*\}) from 'topobench';/, 'const $1 = library;')
      .replace(/^(.*); \/\/ → (.*)$/gm, 'expect($1).toEqual($2);');
    await new AsyncFunction('library', 'expect', body)(library, expect);
  });
});
