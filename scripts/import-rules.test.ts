import { expect, it } from 'vitest';
import { importFaults } from './import-rules.ts';

const faults = (files) => importFaults(new Map(Object.entries(files)));

it('accepts imports that point down', () => {
  expect(faults({ 'src/cli/a.ts': "import {\n  x,\n} from '../kernel/b.ts';\nimport fs from 'node:fs';" })).toEqual([]);
});

it.each([
  ["import type { X } from '../formats/b.ts';", 'upward'],
  ["export { x } from '../app/b.ts';", 'upward'],
  ["const later = () => import('../layers/b.ts');", 'upward'],
  ["import fs from 'node:fs';", 'only for cli'],
  ["import init from 'geos-wasm';", 'only for app'],
])('refuses %s in the kernel', (text, words) => {
  expect(faults({ 'src/kernel/a.ts': text })).toEqual([expect.stringContaining(words)]);
});

it('finds a cycle', () => {
  expect(faults({ 'src/app/a.ts': "import { b } from './b.ts';", 'src/app/b.ts': "import './a.ts';" })).toEqual([
    'A cycle: src/app/a.ts → src/app/b.ts → src/app/a.ts.',
  ]);
});
