import { expect, test } from 'vitest';
import { heightOf, scrollShowing, windowAt } from './row-window.ts';

const listOf = (count) => ({ count, rowHeight: 28, padding: 4, view: 200 });

test('the rows in view are those that the scroll has reached', () => {
  const { first, end, topOf } = windowAt(listOf(1000), 300);
  expect([first, end, topOf(10), heightOf(listOf(1000))]).toEqual([10, 18, 284, 28_008]);
  expect(windowAt(listOf(3), 5000)).toMatchObject({ first: 0, end: 3 });
});

test.each([10, 1000, 5_000_000])('any of %d rows can be brought into view, from either end', (count) => {
  const rows = listOf(count);
  expect(heightOf(rows)).toBeLessThan(17e6);
  for (const row of [0, 1, count >> 1, count - 2, count - 1]) {
    for (const from of [0, heightOf(rows) - rows.view]) {
      const scrollTop = scrollShowing(rows, row, from);
      const { first, end, topOf } = windowAt(rows, scrollTop);
      expect(row >= first && row < end).toBe(true);
      expect(topOf(row)).toBeGreaterThanOrEqual(scrollTop);
      expect(topOf(row) + rows.rowHeight).toBeLessThanOrEqual(scrollTop + rows.view);
    }
  }
});

test('a row that is in view does not scroll', () => {
  expect(scrollShowing(listOf(1000), 13, 300)).toBe(300);
});
