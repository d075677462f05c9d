import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { savedCases } from '../e2e/support/cases.ts';
import { expect, test } from '../e2e/support/test.ts';
import { readWkt, runCase, vertexCount } from '../src/index.ts';
import { dataJson, dataPath } from './data.ts';

test('a paste goes through a disagreement with GEOS to a shrunk and saved case', async ({ workbench, page }) => {
  const { a, b } = dataJson('inputs', 'operations.json').find(({ id }) => id === 'intersection-hairline-hole');
  await workbench.open();
  await workbench.paste(`SELECT ST_Intersection('${a}', '${b}');`);
  await workbench.button('Intersection').click();
  await expect(workbench.result).toContainText('11.528085');

  await workbench.button('Ask GEOS').click();
  const opinion = page.getByRole('region', { name: 'Second opinion' });
  await expect(opinion).toContainText('GEOS disagrees');
  await expect(opinion.getByRole('row', { name: /^Time/ })).toHaveText(/ms.*ms/);
  await workbench.canvas.expectColor([381, 3425], 'highlight');

  await workbench.button('Shrink while they disagree').click();
  await expect(workbench.toasts).toContainText('Shrunk A and B from 5 + 10');
  await workbench.settled();
  await expect(opinion).toContainText('GEOS disagrees');
  await workbench.canvas.expectColor([380, 3426], 'highlight');
  await workbench.button('Keep this result as expected').click();
  await page.getByLabel('Name of the case').fill('Hairline hole');
  await expect(page.getByRole('tabpanel')).toContainText('1 passed, 0 failed');

  const [saved] = (await savedCases(workbench)).cases;
  expect(saved.description).toBe('Hairline hole');
  expect(vertexCount(readWkt(saved.a)) + vertexCount(readWkt(saved.b))).toBeLessThan(15);
  expect(runCase(saved).map(({ test: { operation }, failure }) => [operation, failure])).toEqual([
    ['intersection', undefined],
  ]);
});

test('every file of the JTS suite opens by drop, and is browsed and run', async ({ workbench, page }) => {
  const names = readdirSync(dataPath('jts'), { recursive: true }).filter((name) => name.endsWith('.xml'));
  await workbench.open();
  await workbench.drop(...names.map((name) => dataPath('jts', name)));
  await expect(page.getByRole('tab', { name: 'Cases' })).toContainText('2,323');
  const files = page.getByLabel('File of cases');
  await expect(files.getByRole('option')).toHaveCount(names.length);
  expect((await files.getByRole('option').allTextContents()).sort()).toEqual(
    names.map((name) => basename(name)).sort(),
  );

  await files.selectOption({ label: 'TestOverlayAAPrec.xml' });
  await page.getByRole('list', { name: 'Cases' }).getByRole('button').nth(1).click();
  await expect(page.getByRole('region', { name: 'The chosen case' })).toContainText('The result is the expected one.');
  await expect(page.getByLabel('Grid size', { exact: true })).toHaveValue('1');
  await workbench.button('Run all').click();
  await expect(page.getByRole('tabpanel')).toContainText(/\d+ passed, 2 failed/);
  await expect(page.getByRole('list', { name: 'Cases' }).locator('[aria-current=true]')).toHaveText(/^5 /);
});
