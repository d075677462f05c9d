import { listOperations } from '../src/operations/registry.ts';
import { expect, test } from './support/test.ts';

test('advice is listed apart from problems, and each fix is one click and one undo step', async ({
  workbench,
  page,
}) => {
  const advice = page.getByRole('list', { name: 'Advice' }).getByRole('listitem');
  const untidy = 'POLYGON ((0 0, 0 60, 0 60, 50 60, 50 90, 50.1 60, 80 60, 80 0, 80 0, 0 0))';
  await workbench.open({ a: untidy, b: 'POINT (37.77 -122.42)' });
  await expect(workbench.problems).toHaveCount(0);
  await expect(page.getByRole('tab', { name: 'Advice' })).toContainText('5');
  await workbench.showTab('Advice');
  await expect(advice).toHaveText([/clockwise/, /Spike.*\(50 90\)/, /\(0 60\) twice/, /\(80 0\) twice/, /swapped/]);

  await advice.nth(1).getByText('Spike', { exact: true }).click();
  await workbench.canvas.expectColor([50, 90], 'highlight');
  await workbench.button('Remove the spike').click();
  await workbench.expectText('a', untidy.replace('50 90, ', ''));
  await expect(advice).toHaveCount(4);
  await advice.nth(1).getByText('Repeated vertex').click();
  await workbench.button('Fix all 2 in A').click();
  await expect(advice).toHaveCount(2);
  await workbench.button('Reverse the ring').click();
  await workbench.expectText('a', 'POLYGON ((0 0, 80 0, 80 60, 50.1 60, 50 60, 0 60, 0 0))');
  await workbench.button('Swap X and Y').click();
  await workbench.expectText('b', 'POINT (-122.42 37.77)');
  await expect(page.getByRole('tabpanel')).toContainText('No advice');
  await workbench.button('Undo').click();
  await workbench.expectText('b', 'POINT (37.77 -122.42)');
});

test('the Structure tree sorts and follows the canvas, and Compare tells what changed', async ({ workbench, page }) => {
  const { canvas } = workbench;
  const tree = page.getByRole('treegrid', { name: 'Structure' });
  const rows = tree.locator('tbody').getByRole('row');
  const large = '((0 0, 60 0, 60 60, 0 60, 0 0), (10 10, 10 20, 20 10, 10 10))';
  await workbench.open({ a: `MULTIPOLYGON (${large}, ((70 0, 70 30, 90 0, 70 0)))` });
  await workbench.showTab('Structure');
  await expect(rows).toHaveText([/MultiPolygon.*3,850/, /Part 0.*3,550.*Anticlockwise/, /Part 1.*300.*Clockwise/]);
  await tree.getByRole('button', { name: 'Area' }).click();
  await expect(rows).toHaveText([/MultiPolygon/, /Part 1/, /Part 0/]);
  await rows.nth(1).hover();
  await canvas.expectColor([70, 15], 'highlight');
  await expect(workbench.a.locator('.text-pointed').first()).toBeVisible();

  await canvas.click([10, 20]);
  await expect(tree.getByRole('row', { selected: true })).toHaveText(/^1 10 20\s*14\.14214$/);
  await tree.focus();
  await page.keyboard.press('ArrowLeft');
  await expect(tree.getByRole('row', { selected: true })).toHaveText(/Hole 1.*50.*Clockwise/);
  const before = (await canvas.view()).camera.scale;
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await canvas.view()).camera.scale / before).toBeGreaterThan(4);
  await page.keyboard.press('Delete');
  await workbench.expectText('a', 'MULTIPOLYGON (((0 0, 60 0, 60 60, 0 60, 0 0)), ((70 0, 70 30, 90 0, 70 0)))');

  await workbench.paste('POLYGON ((60 0, 63 64, 0 60, 0 0, 30 0, 60 0))', 'b');
  await workbench.showTab('Compare');
  const differences = page.getByRole('list', { name: 'Differences' }).getByRole('listitem');
  await expect(differences).toHaveText([/Moved.*60 60\s+→\s+63 64.*by 5/, /Came.*30 0/, /Went.*70 0/, /Went/, /Went/]);
  await expect(page.getByRole('region', { name: 'From A to B' })).toContainText(/Unchanged\s*3.*Largest gap\s*29\.967/);

  await workbench.paste(`LINESTRING (${Array.from({ length: 2500 }, (_, i) => `${i} ${i % 2}`)})`, 'a');
  await workbench.showTab('Structure');
  await rows.filter({ hasText: 'Vertices 1000–1999' }).locator('[data-toggle]').click();
  await expect(rows.nth(3)).toHaveText(/^1000 1000 0/);
  expect(await rows.count()).toBeLessThan(40);
});

test('the palette reaches commands, tabs and operations, and the sheet lists the keys', async ({ workbench, page }) => {
  const ask = async (words: string, best: RegExp) => {
    await page.keyboard.press('ControlOrMeta+K');
    await page.getByRole('dialog', { name: 'Commands' }).getByRole('combobox').fill(words);
    await expect(page.getByRole('option', { selected: true })).toHaveText(best);
    await page.keyboard.press('Enter');
  };
  await workbench.open({ a: 'LINESTRING (0 0, 4 0, 4 3)', b: 'POINT (1 1)' });
  await workbench.selectText('a');
  await ask('ST_ConvexHull', /^Convex hull/);
  await expect(workbench.result).toContainText(/Area\s*6/);
  await ask('swap', /^Swap A and B/);
  await workbench.expectText('a', 'POINT (1 1)');
  await ask('a as geojson', /^Write A as GeoJSON/);
  await workbench.expectText('a', /"type": "Point"/);
  await ask('structure', /^Show Structure/);
  await expect(page.getByRole('treegrid')).toBeVisible();

  await workbench.button('Commands').click();
  const operations = page.getByRole('group', { name: 'Operations' }).getByRole('option');
  await expect(operations).toHaveCount(listOperations().length);
  await page.keyboard.press('Escape');
  await expect(workbench.button('Commands')).toBeFocused();

  await page.keyboard.press('?');
  const sheet = page.getByRole('dialog', { name: 'Keyboard shortcuts' });
  await expect(sheet).toContainText(/Polygon tool\s*G/);
  const keys = await sheet
    .locator('section')
    .filter({ hasNot: page.getByRole('heading', { name: /^(While|On the|In) / }) })
    .locator('kbd')
    .allTextContents();
  expect(keys.filter((key, i) => keys.indexOf(key) !== i)).toEqual([]);
});
