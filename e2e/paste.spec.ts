import { expect, test } from './support/test.ts';

const BOW_TIE = 'POLYGON ((0 0, 12 8, 12 0, 0 8, 0 0))';
const GEOGRAPHY = '0xE6100000010C0000000000C047400000000000802640';

test('a pasted query fills A and B, and an error message is laid over A', async ({ workbench, page }) => {
  await workbench.open();
  await workbench.paste(`SELECT ST_Intersection(
    ST_GeomFromText('POLYGON((0 0,12 8,12 0,0 8,0 0))', 25832),
    ST_SetSRID('POLYGON((2 1,9 1,' || '5 7,2 1))'::geometry, 25832));`);
  await workbench.expectText('a', `SRID=25832;${BOW_TIE}`);
  await workbench.expectText('b', 'SRID=25832;POLYGON ((2 1, 9 1, 5 7, 2 1))');
  await expect(workbench.a).toContainText('2 geometries, WKT, SRID 25832');
  await expect(workbench.problems).toHaveCount(1);

  await workbench.paste(
    'TopologyException: found non-noded intersection between LINESTRING ( 0 0, 12 8 ) and LINESTRING ( 12 0, 0 8 ) [ (6.0, 4.0, NaN) ]',
  );
  const marks = page.getByRole('region', { name: 'Error message' });
  await expect(marks).toContainText('2 segments and 1 point');
  await workbench.expectText('a', `SRID=25832;${BOW_TIE}`);
  await workbench.button('Remove the marks').click();
  await expect(marks).toHaveCount(0);

  await workbench.paste('<POLYGON ((412300.5 5620100, 412380 5620100, 412341.125 5...>');
  await expect(workbench.toasts).toContainText('cut short');
  await workbench.expectText('a', `SRID=25832;${BOW_TIE}`);
});

test('rows make a layer, a pane offers what follows its first geometry, and SQL Server has a choice', async ({
  workbench,
  page,
}) => {
  await workbench.open();
  await workbench.paste(`shape\n${GEOGRAPHY}\n${GEOGRAPHY}`);
  await expect(workbench.a).toContainText('2 geometries, SQL Server binary, SRID 4326');
  await workbench.expectText('b', 'SRID=4326;POINT (11.25 47.5)');
  await workbench.button('geometry').click();
  await workbench.expectText('b', 'SRID=4326;POINT (47.5 11.25)');
  await expect(workbench.button('geometry')).toHaveAttribute('aria-pressed', 'true');

  await workbench.paste('POINT (1 2); POINT (3 4)', 'a');
  await expect(workbench.a).toContainText('A is the first of them');
  await workbench.button('Fill A and B').click();
  await workbench.expectText('b', 'POINT (3 4)');

  await workbench.paste('<Placemark><Point><coordinates>5,6</coordinates></Point></Placemark>');
  await expect(workbench.a).toContainText('1 geometry, KML');

  await workbench.paste(`name\twkt\nwell\tPOINT (1 2)\nplot\t${BOW_TIE}\ngate\tPOINT (3 4)\n`);
  await expect(workbench.a).toContainText('3 geometries, WKT');
  await workbench.expectText('a', BOW_TIE);
  await workbench.showTab('Features');
  await expect(page.getByRole('tabpanel')).toContainText('plot');
});
