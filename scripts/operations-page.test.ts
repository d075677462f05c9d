import { expect, test } from 'vitest';
import { operationsPage } from './operations-page.ts';

test('docs/operations.md is current', async () => {
  await expect(operationsPage()).toMatchFileSnapshot('../docs/operations.md');
});
