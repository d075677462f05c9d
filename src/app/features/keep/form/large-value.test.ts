import { expect, it } from 'vitest';
import { lineString, multiPoint, point } from '../../../../geometry/constructors.ts';
import { sequence } from '../../../../geometry/sequence.ts';
import { encodeLargeValue } from './large-value.ts';
import { encodeValue } from './value.ts';

it('gives the bytes of encoding at once', async () => {
  const long = lineString(sequence(Float64Array.from({ length: 600_002 }, (_, i) => (i === 7 ? Number.NaN : i / 3))));
  const rows = Array.from({ length: 4000 }, (_, i) => ({
    geometry: point([i, -0]),
    properties: { name: `Zo\u00eb \ud83d ${i}`, $: i, gone: undefined, far: Infinity },
  }));
  const many = multiPoint(rows.map(({ geometry }) => geometry));
  const value = { gone: undefined, rows: [undefined, ...rows], long, odd: { $: rows }, 'a "key"': [many, long] };
  const bytes = Buffer.from(await (await encodeLargeValue(value)).arrayBuffer());
  expect(bytes.equals(encodeValue(value, 'doubles'))).toBe(true);
});
