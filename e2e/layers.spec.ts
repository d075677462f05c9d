import { expect, test } from './support/test.ts';

const square = (x, y, size) =>
  `"POLYGON ((${x} ${y}, ${x + size} ${y}, ${x + size} ${y + size}, ${x} ${y + size}, ${x} ${y}))"`;
const ZONES = {
  name: 'zones.csv',
  bytes: `zone,wkt\nwest,${square(200, 0, 100)}\neast,${square(300, 0, 100)}\nnorth,${square(280, 80, 60)}\n`,
};
const HOMES = {
  name: 'homes.csv',
  bytes:
    'name,price,wkt\nmill,90,POINT (210 10)\nbarn,250,POINT (250 20)\ninn,100,POINT (350 10)\nhut,5,POINT (500 10)\n',
};

function rowsOf(page, name = 'Features') {
  return page.getByRole('list', { name, exact: true }).getByRole('listitem');
}

test('a layer is searched, sorted, filtered and joined', async ({ workbench, page }) => {
  const rows = rowsOf(page);
  await workbench.open({ a: 'POLYGON ((200 0, 360 0, 360 50, 200 50, 200 0))' });
  await workbench.drop(ZONES);
  await expect(rows).toHaveCount(3);
  await workbench.drop(HOMES);
  await expect(rows).toHaveCount(4);
  await workbench.button('Sort by price').click();
  await expect(rows).toContainText(['hut', 'mill', 'inn', 'barn']);
  await page.getByLabel('Search the attributes').fill('BARN');
  await expect(rows).toHaveText([/1\s+Valid\s+Point\s+barn\s+250/]);

  await workbench.choose('Analyse', 'Filter the layer…');
  await workbench.button('On an attribute').click();
  await page.getByLabel('Field').selectOption('price');
  await page.getByLabel('Test', { exact: true }).selectOption('<=');
  await page.getByLabel('Value').fill('cheap');
  await workbench.button('Filter').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('holds numbers');
  await page.getByLabel('Value').fill('100');
  await workbench.button('Filter').click();
  await expect(rows).toHaveText([/mill/, /inn/]);

  await workbench.button('homes').click();
  await workbench.choose('Analyse', 'Join layers by place…');
  await workbench.button('Join').click();
  await expect(rows).toHaveText([/mill\s+90\s+west/, /barn\s+250\s+west/, /inn\s+100\s+east/, /hut\s+5\s+null/]);
  await expect(workbench.toasts).toContainText('In no polygon: 1 feature of 4.');

  await workbench.button('zones').click();
  await workbench.choose('Analyse', 'Run an operation on every feature…');
  await page.getByRole('dialog').getByLabel('Operation').selectOption('area');
  await workbench.button('Run').click();
  await expect(rows).toHaveText([/west\s+10000/, /east\s+10000/, /north\s+3600/]);
});

test('a layer that takes several workers is asked in metres, joined, dissolved and simplified', async ({
  workbench,
  page,
}) => {
  const rows = rowsOf(page);
  // Cells a thousandth of a degree wide, in a row along the equator, where that is 111 metres.
  const cell = (i) => {
    const [west, east] = [i / 1000, (i + 1) / 1000];
    return `c${i},${i < 2000 ? 'near' : 'far'},"SRID=4326;POLYGON ((${west} 0, ${east} 0, ${east} 0.001, ${west} 0.001, ${west} 0))"`;
  };
  await workbench.open({ a: 'SRID=4326;POINT (1.9052 0.0005)' });
  await workbench.drop({
    name: 'cells.csv',
    bytes: ['name,part,wkt', ...Array.from({ length: 2500 }, (_, i) => cell(i))].join('\n'),
  });
  await expect(rows.first()).toContainText('c0');

  await workbench.choose('Analyse', 'Find features nearby…');
  await page.getByLabel('Metres').fill('140');
  await workbench.button('Find').click();
  await expect(rows).toHaveText([
    /c1905\s+near\s+0/,
    /c1904\s+near\s+22\.2/,
    /c1906\s+near\s+89\.0/,
    /c1903\s+near\s+133\.5/,
  ]);

  await workbench.button('cells').click();
  await workbench.choose('Analyse', 'Dissolve the layer…');
  await page.getByLabel('By', { exact: true }).selectOption('part');
  await workbench.button('Dissolve').click();
  await expect(rows).toHaveText([/near/, /far/]);
  await workbench.choose('Analyse', 'Simplify the layer without gaps…');
  await page.getByLabel('Tolerance').fill('0.0001');
  await workbench.button('Simplify').click();
  await expect(workbench.toasts).toContainText('Made cells by part, simplified, with 2 features.');

  await workbench.button('cells').click();
  await workbench.choose('Analyse', 'Join layers by place…');
  await page.getByRole('dialog').getByText('Count per polygon').click();
  await workbench.button('Join').click();
  await expect(rows).toHaveText([/near\s+2000/, /far\s+500/]);
  await rows.last().click();
  await expect(workbench.a).toContainText('Polygon · 5 vertices');
});

test('a coverage check is listed and drawn, and follows an edit that goes back into the layer', async ({
  workbench,
  page,
}) => {
  const findings = rowsOf(page, 'Coverage problems');
  await workbench.open();
  await workbench.drop(ZONES);
  await expect(rowsOf(page)).toHaveCount(3);
  await workbench.showTab('Coverage');
  await expect(findings).toHaveText([
    /Features 0 and 2 overlap in an area of 400/,
    /Features 1 and 2 overlap in an area of 800/,
  ]);
  await workbench.canvas.expectColor([334, 84], 'problem');

  await workbench.canvas.click([310, 130]);
  await workbench.expectText('a', /^POLYGON \(\(280 80/);
  await workbench.canvas.drag([340, 80], [340, 90]);
  await expect(findings.last()).toContainText('Features 1 and 2 overlap in an area of 5');
  await workbench.button('Undo').click();
  await expect(findings.last()).toContainText('an area of 800');
  await workbench.showTab('Features');
  await workbench.button('Hide zones').click();
  await workbench.canvas.expectColor([250, 50], 'none');
});

test('rules are stated, checked and exported with A as the example', async ({ workbench, page }) => {
  await workbench.open({ a: 'POLYGON ((0 0, 0 4, 4 4, 0 0))' });
  await workbench.showTab('Rules');
  await workbench.button('State the rules…').click();
  await page.getByLabel('Shells run').selectOption('anticlockwise');
  await page.getByLabel('Points, least').fill('9');
  await page.getByLabel('Points, most').fill('5');
  await workbench.button('Apply').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('the least no more than the most');
  await page.getByLabel('Points, least').fill('');
  await workbench.button('Apply').click();
  await expect(rowsOf(page, 'Breaches')).toHaveText([/The shell of the Polygon runs clockwise/]);

  await workbench.paste('POLYGON ((0 0, 4 4, 0 4, 0 0))', 'a');
  await expect(page.getByRole('tabpanel')).toContainText('A keeps the rules');
  await workbench.button('Schema…').click();
  await workbench.button('OpenAPI 3.1').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Copy' }).click();
  const { components } = JSON.parse(await workbench.clipboard());
  expect(components.schemas.GeometryInput.examples[0].coordinates[0][1]).toEqual([4, 4]);
});

test('both ends of a very long table can be reached', async ({ workbench, page }) => {
  const count = 400_000;
  await workbench.open();
  await workbench.drop({ name: 'many.csv', bytes: `x,y\n${'500,7\n'.repeat(count - 1)}501,8\n` });
  const rows = rowsOf(page);
  await rows.first().getByRole('button').press('End', { timeout: 60_000 });
  await expect(rows.last()).toHaveText(/^399999\s+Valid\s+Point/);
  await expect(rows.last()).toBeInViewport({ ratio: 1 });
  await expect(rows.last().getByRole('button')).toBeFocused();
  await page.keyboard.press('Home');
  await expect(rows.first()).toHaveText(/^0\s+Valid/);
  await expect(rows.first()).toBeInViewport({ ratio: 1 });
  await rows.first().hover();
  await page.mouse.wheel(0, 2000);
  await expect(rows.first()).not.toBeInViewport();
  await page.keyboard.press('ArrowDown');
  await expect(page.locator('.list-row:focus')).toHaveText(/^1\s+Valid/);
  await expect(page.locator('.list-row:focus')).toBeInViewport({ ratio: 1 });
});

test('points are not joined to polygons of another coordinate system', async ({ workbench, page }) => {
  await workbench.open();
  await workbench.drop({
    name: 'plots.csv',
    bytes: `wkt\n${'"SRID=27700;POLYGON ((0 0, 90 0, 90 90, 0 0))"\n'.repeat(3)}`,
  });
  await expect(rowsOf(page)).toHaveCount(3);
  await workbench.drop({ name: 'wells.csv', bytes: 'lon,lat\n60,50\n61,51\n' });
  await expect(rowsOf(page)).toHaveCount(2);
  await workbench.button('Analyse').click();
  await page.getByText('Join layers by place…').click();
  await workbench.button('Join').click();
  await expect(page.getByRole('dialog')).toContainText('wells has SRID 4326, but plots has 27700');
});
