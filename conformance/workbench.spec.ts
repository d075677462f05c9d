import { readdirSync } from 'node:fs';
import { expect, test } from '../e2e/support/test.ts';
import { dataPath } from './data.ts';

test('the UKCS licences, dropped on the page, show on the map with their one invalid feature', async ({
  workbench,
}) => {
  const files = readdirSync(dataPath('shapefiles')).filter((name) => name.startsWith('UKCS_Licences_WGS84.'));
  await workbench.open();
  await workbench.drop(...files.map((name) => dataPath('shapefiles', name)));
  await expect(workbench.button(/UKCS_Licences_WGS84.*559 features.*1 invalid/)).toBeVisible();
  await expect(workbench.problems).toHaveCount(1);
  expect((await workbench.canvas.view()).mode).toBe('map');

  const [, x, y] = (await workbench.problems.innerText()).match(/\((-?[\d.]+) (-?[\d.]+)\)/).map(Number);
  await workbench.canvas.expectColor([x, y, 0, -7], 'problem');
  await expect(workbench.page.getByText('Natural Earth')).toBeVisible();
});
