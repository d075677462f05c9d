import { expect, it } from 'vitest';
import { search } from './search.ts';

const ENTRIES = [
  { title: 'Variable buffer', alias: 'variableBuffer', group: 'Buffer' },
  { title: 'Offset curve', alias: 'offsetCurve', group: 'Buffer', summary: 'A parallel line.' },
  { title: 'Buffer', alias: 'buffer', group: 'Buffer' },
  { title: 'Repair', alias: 'makeValid', group: 'Validity' },
  { title: 'Clear A', group: 'A and B' },
  { title: 'Clear B', group: 'A and B' },
];

it.each([
  ['buff', ['Buffer', 'Variable buffer', 'Offset curve']],
  ['ST_MakeValid', ['Repair']],
  ['make valid', ['Repair']],
  ['b clear', ['Clear B', 'Clear A']],
  ['parallel', ['Offset curve']],
  ['buffer nonsense', []],
  ['(', []],
])('%s finds the best first', (text, titles) => {
  expect(search(ENTRIES, text).map(({ title }) => title)).toEqual(titles);
});
