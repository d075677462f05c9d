import { fstatSync } from 'node:fs';
import { expect, test } from 'vitest';
import { spooled, spoolUnpacked } from './spool.ts';

test('what an archive unpacks to is kept on disk only if it is large, in a file without a name', () => {
  const chunks = Array.from({ length: 35 }, (_, i) => new Uint8Array(500_000).fill(i));
  const small = spoolUnpacked('small', 1_000_000, chunks.slice(0, 2));
  const large = spoolUnpacked('large', 17_500_000, chunks);
  expect([spooled.has('small'), ...small.read(499_999, 2)]).toEqual([false, 0, 1]);
  expect([large.size, ...large.read(16_999_999, 2)]).toEqual([17_500_000, 33, 34]);
  expect(fstatSync(spooled.get('large'))).toMatchObject({ size: 17_500_000, nlink: 0 });
});
