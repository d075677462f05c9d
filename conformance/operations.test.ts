import { expect, test } from 'vitest';
import { area } from '../src/algorithms/measure/area.ts';
import { length } from '../src/algorithms/measure/length.ts';
import { validate } from '../src/algorithms/validity/validate.ts';
import { runCase } from '../src/cases/run.ts';
import { dataJson } from './data.ts';

const SHARES = { buffer: 0.002, simplifyTP: 0.25 };

test.each(dataJson('inputs', 'operations.json'))('$id', ({ op, a, b, arg, ...wanted }) => {
  const given = ['A', b && 'B', arg].filter((value) => value !== undefined);
  const numbered = Object.fromEntries(given.map((value, i) => [`arg${i + 1}`, String(value)]));
  const [{ failure, actual }] = runCase({ a, b, tests: [{ operation: op, arguments: numbered, expected: '' }] });
  expect(failure).toBeUndefined();
  if ('value' in wanted) return expect(actual.value).toBe(wanted.value);
  expect(validate(actual.value)).toEqual([]);
  for (const [name, measure] of Object.entries({ area, length })) {
    if (!(name in wanted)) continue;
    const allowed = (SHARES[op] ?? 1e-9) * wanted[name] + 1e-6;
    expect(Math.abs(measure(actual.value) - wanted[name]), name).toBeLessThanOrEqual(allowed);
  }
});
