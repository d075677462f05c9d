import { expect, test } from 'vitest';
import { checkRowLengths } from './row-lengths.ts';

const LINES = '\n'.repeat(2 ** 20);
const after =
  (...start) =>
  () =>
    checkRowLengths([...start, ...Array(257).fill(LINES)], ';');

test.each([[['1;"a']], [['"a"', '"b']], [['1;', '"']], [['"a";"']]])('%j leaves a cell open', (start) => {
  expect(after(...start)).toThrow('still open is 257 MB');
});

test.each([[['1;5" pipe']], [['"a""', '"']], [['1;""']], [['1,"a']]])('%j leaves none open', (start) => {
  expect(after(...start)).not.toThrow();
});
