import { readFileSync } from 'node:fs';
import { readCaseFile, readWkt, runCase, vertexCount } from '../src/index.ts';
import { expect, test } from './support/test.ts';

// From https://github.com/libgeos/geos/issues/1523: GEOS loses the box that lies in a polygon with a hairline hole.
const BOX = 'POLYGON ((379.694383 3423, 382 3423, 382 3428, 379.694383 3428, 379.694383 3423))';
const HAIRLINE =
  'POLYGON ((380 3428.3, 382 3429, 388 3422, 377 3422, 378 3427, 380 3428.3), (379.153701 3427.199712952367, 380.736005 3427.1997128766443, 379.777158 3427.199712922531, 379.153701 3427.199712952367))';
const SQUARE = 'POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))';

async function savedCases(workbench) {
  const [download] = await Promise.all([
    workbench.page.waitForEvent('download'),
    workbench.button('Save as JTS XML').click(),
  ]);
  return readCaseFile(readFileSync(await download.path(), 'utf8'));
}

test('a paste goes through a disagreement with GEOS to a shrunk and saved case', async ({ workbench, page }) => {
  const geosRequests = [];
  page.context().on('request', (request) => request.url().includes('/geos/') && geosRequests.push(request.url()));
  await workbench.open();
  await workbench.paste(`SELECT ST_Intersection('${BOX}', '${HAIRLINE}');`);
  await workbench.button('Intersection').click();
  await expect(workbench.result).toContainText('11.528085');
  expect(geosRequests).toEqual([]);

  await workbench.button('Ask GEOS').click();
  const opinion = page.getByRole('region', { name: 'Second opinion' });
  await expect(opinion).toContainText('GEOS disagrees');
  await expect(opinion.getByRole('row', { name: /^Time/ })).toHaveText(/ms.*ms/);
  expect(geosRequests).toHaveLength(1);
  await workbench.canvas.expectColor([381, 3425], 'highlight');

  await workbench.button('Shrink while they disagree').click();
  await expect(workbench.toasts).toContainText('Shrunk A and B from 5 + 10');
  await workbench.settled();
  await expect(opinion).toContainText('GEOS disagrees');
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

test('a dropped file is run, its failure is drawn, and its cases are edited', async ({ workbench, page }) => {
  const overlay = (name, expected) =>
    `<case><desc>${name}</desc><a>${SQUARE}</a><b>POLYGON ((4 4, 14 4, 14 14, 4 14, 4 4))</b>
     <test><op name="intersection" arg1="A" arg2="B">${expected}</op></test></case>`;
  const right = overlay('Right', 'POLYGON ((4 4, 10 4, 10 10, 4 10, 4 4))');
  const wrong = overlay('Wrong', 'POLYGON ((1 4, 7 4, 7 10, 1 10, 1 4))');
  await workbench.open();
  await workbench.drop({ name: 'overlay.xml', bytes: `<!-- ours --><run>${right}${wrong}</run>` });
  await workbench.expectText('a', SQUARE);
  await workbench.button('Run all').click();
  const panel = page.getByRole('tabpanel');
  await expect(panel).toContainText('1 passed, 1 failed');
  await expect(page.getByLabel('Name of the case')).toHaveValue('Wrong');
  await workbench.canvas.expectColor([2.5, 7], 'problem');
  await workbench.canvas.expectColor([8.5, 7], 'highlight');

  await workbench.button('Accept the actual result').click();
  await expect(panel).toContainText('2 passed, 0 failed');
  await workbench.button('Duplicate the case').click();
  await workbench.button('Move the case up').click();
  await page.getByLabel('Precision scale').fill('0.125');
  await expect(panel).toContainText('2 passed, 1 failed');
  await page.getByRole('list', { name: 'Cases' }).getByText('Right').click();
  await workbench.button('Delete the case').click();
  const { cases, kept } = await savedCases(workbench);
  expect(cases.map(({ description, precisionModel }) => [description, precisionModel])).toEqual([
    ['Wrong (copy)', { scale: '0.125' }],
    ['Wrong', undefined],
  ]);
  expect(kept.before).toEqual(['<!-- ours -->']);
});

test('steps are linked, inspected, changed and typed, and a problem is shrunk', async ({ workbench, page }) => {
  await workbench.open({
    a: 'POLYGON ((0 0, 12 8, 12 0, 0 8, 0 0))',
    b: SQUARE,
    op: 'makeValid | buffer 1 join=mitre | intersection B',
  });
  const field = page.getByLabel('Steps as text');
  const steps = page.getByRole('region', { name: 'Steps' });
  await expect(field).toHaveValue('makeValid | buffer 1 join=mitre | intersection B');
  await expect(workbench.result).not.toContainText('is invalid');
  await steps.getByRole('button', { name: '2. Buffer' }).click();
  await steps.getByLabel('Distance', { exact: true }).fill('20');
  await expect(field).toHaveValue(/buffer 20 join/);
  await expect(workbench.result).toContainText(/Area\s*100Length/);
  await workbench.button('Remove step 2').click();
  await workbench.button('Add a step').click();
  await page.getByPlaceholder(/Search \d+ operations/).fill('area');
  await page.keyboard.press('Enter');
  await expect(field).toHaveValue('makeValid | intersection B | area');
  await field.fill('makeValid | area');
  await expect(workbench.result.locator('.result-text')).toHaveText('48');
  await workbench.paste(SQUARE, 'a');
  await expect(workbench.result.locator('.result-text')).toHaveText('100');

  const ring = Array.from(
    { length: 20_000 },
    (_, i) => `${Math.cos((i * Math.PI) / 1e4)} ${Math.sin((i * Math.PI) / 1e4)}`,
  );
  [ring[5000], ring[5003]] = [ring[5003], ring[5000]];
  await workbench.paste(`POLYGON ((${[...ring, ring[0]].join(', ')}))`);
  await expect(workbench.a).toContainText('20,001 vertices');
  await workbench.button('Shrink').click();
  await expect(workbench.a).toContainText(/Polygon · [56] vertices/);
  await expect(workbench.problems).toHaveText([/Self-intersection/]);
});
