import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { writeLayer } from '../src/formats/export/write-layer.ts';
import { readOne, rowsOf, utf8, wktsOf } from '../testing/files.ts';
import { sampleGeoPackage } from '../testing/geopackage.ts';
import { dbfFile, pathRecord, shapeFiles } from '../testing/shapefile-bytes.ts';
import { expect, test } from './support/test.ts';

const SQUARE = '10 50, 10 51, 11 51, 11 50, 10 50';
const BOW_TIE = '12 50, 13 51, 13 50, 12 51, 12 50';
const WGS_84 =
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';
/** "Москва" in windows-1251. */
const MOSCOW = [0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0];

async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test('a zip is opened, read again in another encoding and with a fix, and exported', async ({ workbench, page }) => {
  const zip = zipSync({
    'data/PLOTS.SHP': shapeFiles([pathRecord(5, [SQUARE]), pathRecord(5, [BOW_TIE])]).shp,
    'data/PLOTS.DBF': dbfFile([['town', 'C', 12]], [[MOSCOW], ['other']]),
    'data/PLOTS.PRJ': utf8(WGS_84),
    'data/PLOTS.CPG': utf8('1252'),
    '__MACOSX/data/._PLOTS.SHP': utf8('litter'),
  });
  await workbench.open();
  await workbench.drop({ name: 'plots.zip', bytes: zip });
  await expect(workbench.toasts).toContainText('Read 2 features, Shapefile, SRID 4326.');
  await expect(workbench.problems).toHaveCount(1);

  await workbench.showTab('Features');
  const panel = page.getByRole('tabpanel');
  await expect(panel).toContainText('Ìîñêâà');
  await page.getByLabel('Encoding').selectOption('windows-1251');
  await expect(panel).toContainText('Москва');

  await page.getByLabel('Bad shapes').selectOption('fail');
  await expect(workbench.toasts).toContainText('Feature 1 has a bad shape');
  await expect(page.getByLabel('Bad shapes')).toHaveValue('keep');
  await page.getByLabel('Bad shapes').selectOption('full-fix');
  await workbench.button('1 note').click();
  await expect(page.getByRole('dialog')).toContainText('Repaired feature 1.');
  await page.keyboard.press('Escape');
  await workbench.button('Undo').click();
  await expect(page.getByLabel('Bad shapes')).toHaveValue('keep');

  await workbench.choose('Export', 'Export a layer…');
  await page.getByLabel('Format', { exact: true }).selectOption('WKT');
  await expect(page.getByRole('list', { name: 'What is lost or changed' })).toContainText('these are left out: town');
  await page.getByLabel('Format', { exact: true }).selectOption('Shapefile');
  await expect(page.getByRole('dialog')).toContainText('Nothing is lost');
  const { name, bytes } = await downloaded(page, () => workbench.button('Download').click());
  const layer = await readOne({ [name]: bytes });
  expect([name, layer.srid, rowsOf(layer)]).toEqual(['PLOTS.zip', 4326, [{ town: 'Москва' }, { town: 'other' }]]);
  expect(wktsOf(layer)).toEqual([`MULTIPOLYGON (((${SQUARE})))`, `MULTIPOLYGON (((${BOW_TIE})))`]);
});

test('A has its axes swapped, is given a system and reprojected, and is copied', async ({ workbench, page }) => {
  const chooseSystem = async (words, action) => {
    await workbench.choose('Actions for A', /^Coordinate system of A/);
    await page.getByLabel('Search by name or EPSG code').fill(words);
    await workbench.button(action).click();
  };
  await workbench.open({ a: 'POINT (45 15)' });
  await workbench.choose('Actions for A', 'Swap X and Y of A');
  await workbench.expectText('a', 'POINT (15 45)');
  await chooseSystem('4326', 'Assign');
  await workbench.expectText('a', 'SRID=4326;POINT (15 45)');
  await chooseSystem('wgs 84 utm 33n', 'Reproject');
  await workbench.expectText('a', /^SRID=32633;POINT/);

  await workbench.choose('Export', 'Export A…');
  await page.getByLabel('Format', { exact: true }).selectOption('KML');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('only longitude and latitude');
  await page.getByLabel('Format', { exact: true }).selectOption('EWKT');
  await page.getByLabel('Decimal places').fill('1');
  await page.getByRole('dialog').getByRole('button', { name: 'Copy' }).click();
  await expect.poll(() => workbench.clipboard()).toBe('SRID=32633;POINT (500000 4982950.4)');
});

test('the view is saved as SVG and as PNG, with the fill that the canvas has', async ({ workbench, page }) => {
  await workbench.open({ a: 'POLYGON ((0 0, 10 10, 10 0, 0 10, 0 0))' });
  for (const [kind, type] of [
    ['SVG', 'image/svg+xml'],
    ['PNG', 'image/png'],
  ]) {
    const { bytes } = await downloaded(page, () => workbench.choose('Export', `Save the view as ${kind}`));
    // How much bluer than red it is: in a wing of the bow tie, and in the gap between the wings.
    const [wing, gap] = await page.evaluate(
      async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        const step = Math.min(image.width, image.height) / 4.3;
        return [
          [step, 0],
          [0, step],
        ].map(([right, down]) => {
          const [red, , blue] = context.getImageData(image.width / 2 + right, image.height / 2 + down, 1, 1).data;
          return blue - red;
        });
      },
      `data:${type};base64,${bytes.toString('base64')}`,
    );
    expect(wing).toBeGreaterThan(25);
    expect(gap).toBeLessThan(15);
  }
});

test('rare formats load on demand, and a table without known columns asks for them', async ({ workbench, page }) => {
  const layer = await readOne({ 'a.csv': 'name,lon,lat\na,1,2\nb,3,4' });
  const written = async (format) => ({
    name: `${format}.${format === 'flatgeobuf' ? 'fgb' : format}`,
    bytes: (await writeLayer(layer, format)).bytes,
  });
  await workbench.open();
  await workbench.drop(
    { name: 'a.gpkg', bytes: await sampleGeoPackage() },
    ...(await Promise.all(['flatgeobuf', 'kml', 'csv'].map(written))),
  );
  await expect(workbench.toasts).toContainText('Read 5 layers.');

  await workbench.drop({ name: 'wells.csv', bytes: 'Wells\nup;across;name\n2,5;1,5;a\n' });
  await page.getByLabel('X or longitude').selectOption('across');
  await page.getByLabel('Y or latitude').selectOption('up');
  await workbench.button('Read the table').click();
  await workbench.expectText('a', 'POINT (1.5 2.5)');
});
