import { expect, test } from 'vitest';
import { readFragment } from './link.ts';

test.each([
  ['#a=POINT%20(1e%2B21%20%2B2)', 'POINT (1e+21 +2)'],
  ['#a=POINT+%281e%2B21+2%29', 'POINT (1e+21 2)'],
  ['#a=POINT(1e+21+2)', 'POINT(1e+21 2)'],
  ['#a=POINT%20(+1%20+2)', 'POINT (+1 +2)'],
  ['#op=buffer&a=SRID=4326;POINT(1%202)', 'SRID=4326;POINT(1 2)'],
  ['#a=100%', '100%'],
])('%s is read', (fragment, a) => {
  expect(readFragment(fragment).get('a')).toBe(a);
});
