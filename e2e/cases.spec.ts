import { savedCases } from './support/cases.ts';
import { expect, test } from './support/test.ts';

const SQUARE = 'POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))';

test('GEOS is loaded only when asked, and its exception goes into a bug report', async ({ workbench, page }) => {
  const requests = [];
  page.context().on('request', (request) => request.url().includes('/geos/') && requests.push(request.url()));
  await workbench.open({ a: 'POLYGON ((0 0, 10 0, 5 7, 0 0))', b: SQUARE, op: 'union' });
  await expect(workbench.result).toContainText('Area');
  expect(requests).toEqual([]);
  await workbench.button('Ask GEOS').click();
  const opinion = page.getByRole('region', { name: 'Second opinion' });
  await expect(opinion).toContainText('GEOS agrees');
  await expect(opinion.getByRole('row', { name: /^Time/ })).toHaveText(/ms.*ms/);
  await workbench.paste('POLYGON ((0 0, 12 8, 12 0, 0 8, 0 0))', 'a');
  await expect(opinion).toContainText('GEOS threw: TopologyException');
  const notice = await page.request.get(await opinion.getByRole('link').getAttribute('href'));
  expect(await notice.text()).toContain('LGPL');

  await workbench.button('Copy as…').click();
  await workbench.button('PostGIS').click();
  await expect(page.getByLabel('Text to copy')).toHaveValue(/ST_Union\(a, b\)/);
  await workbench.button('Bug report').click();
  await expect(page.getByLabel('Text to copy')).toHaveValue(/Result in GEOS.*TopologyException/s);
  await workbench.button('Copy').click();
  await expect(workbench.toasts).toContainText('Copied the bug report');
  const [, link] = /\(<(.*)>\)/.exec(await workbench.clipboard());
  await workbench.paste('POINT (1 2)', 'a');
  await page.goto(link);
  await workbench.expectText('a', 'POLYGON ((0 0, 12 8, 12 0, 0 8, 0 0))');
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

  await page.reload();
  await workbench.ready();
  await workbench.showTab('Cases');
  await workbench.button('Run all').click();
  await expect(panel).toContainText('1 passed, 1 failed');

  await workbench.button('Copy a link to these cases').click();
  await expect(workbench.toasts).toContainText('Copied a link');
  await page.goto(await workbench.clipboard());
  await expect(page.getByLabel('File of cases').getByRole('option')).toHaveText(['overlay.xml', 'overlay.xml']);
  await expect(page.getByRole('list', { name: 'Cases' })).toContainText('Wrong (copy)');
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

test('shrinking shows its progress, and Stop takes the smallest so far', async ({ workbench, page }) => {
  // No vertex of two equal rings can go on its own, so this would take a try for each. The extra point can go.
  const ring = Array.from(
    { length: 6000 },
    (_, i) => `${Math.cos((i * Math.PI) / 3000)} ${Math.sin((i * Math.PI) / 3000)}`,
  );
  const disc = `POLYGON ((${[...ring, ring[0]].join(', ')}))`;
  await workbench.open({ op: 'equalsTopo' });
  await workbench.paste(`GEOMETRYCOLLECTION (POINT (0 0), ${disc})\n${disc}`);
  await workbench.button('Shrink while the result is true').click();
  await expect(page.getByRole('region', { name: 'Shrinking' })).toContainText('6,002 + 6,001 → 6,001 + 6,001');
  await workbench.button('Stop').click();
  await expect(workbench.toasts).toContainText('Stopped.');
  await expect(workbench.a).toContainText('Polygon · 6,001 vertices');
  await workbench.toasts.getByRole('button', { name: 'Undo' }).click();
  await expect(workbench.a).toContainText('6,002 vertices');
});
