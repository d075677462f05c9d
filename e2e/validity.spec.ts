import { PROBLEM_EXAMPLES } from '../src/app/features/examples/examples.ts';
import { EXPLANATIONS } from '../src/app/features/problems/explanations.ts';
import { expect, test } from './support/test.ts';

const BOW_TIE = 'POLYGON ((0 0, 100 60, 100 0, 0 60, 0 0))';
const STAR = 'POLYGON ((50 90, 76 10, 8 59, 92 59, 24 10, 50 90))';

test('a pasted polygon shows every problem, and is filled by the even-odd rule', async ({ workbench, page }) => {
  const { canvas, problems } = workbench;
  await workbench.open();
  await workbench.paste(BOW_TIE);
  await expect(problems).toHaveCount(1);
  await expect(problems).toContainText(['(50 30)']);
  await canvas.expectColor([15, 31], 'a');
  await canvas.expectColor([85, 31], 'a');
  await canvas.expectColor([51, 51], 'none');
  await canvas.expectColor([51, 9], 'none');
  await canvas.expectColor([50, 30, 0, -7], 'problem');

  await workbench.paste(STAR, 'a');
  await expect(problems).toHaveCount(5);
  await expect(workbench.a).toContainText('5 problems');
  await canvas.expectColor([51, 71], 'a');
  await canvas.expectColor([51, 45], 'none');

  await page.keyboard.press('ControlOrMeta+Z');
  await workbench.expectText('a', BOW_TIE);
});

test('a problem is explained, and choosing it zooms there and selects its text', async ({ workbench, page }) => {
  const { canvas, problems } = workbench;
  await workbench.open({ a: 'POLYGON ((0 0, 900 0, 900 600, 500 600, 498 604, 502 604, 499 600, 0 600, 0 0))' });
  await expect(problems).toHaveText([/Self-intersection.*Shell, vertices 3–4, 5–6.*the inside on one side.*reorder/]);
  const before = await canvas.view();
  await problems.getByRole('button').focus();
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await canvas.view()).camera.scale).toBeGreaterThan(20 * before.camera.scale);
  await canvas.expectColor([498.5, 603], 'problem');
  await workbench.a.getByRole('textbox').focus();
  await page.keyboard.press('ControlOrMeta+C');
  expect(await workbench.clipboard()).toBe('500 600, 498 604\n502 604, 499 600');

  await test.step('there is an example of each kind', async () => {
    for (const [kind, { title }] of Object.entries(PROBLEM_EXAMPLES)) {
      await workbench.choose('Examples', title);
      await expect(problems).toContainText([EXPLANATIONS[kind].title]);
    }
  });
});

test('text is checked as it is typed, and keeps the last good shape while it is unreadable', async ({
  workbench,
  page,
}) => {
  const { a, canvas } = workbench;
  await workbench.open({ a: BOW_TIE });
  const [full] = await canvas.pixel([15, 31]);
  await workbench.selectText('a');
  await page.keyboard.press('ArrowRight');
  for (let i = 0; i < 3; i++) await page.keyboard.press('Backspace');
  await page.keyboard.type('O))');
  await expect(a.getByRole('alert')).toContainText('Line 1, column 39');
  await expect(a.locator('.text-error')).toBeVisible();
  await expect.poll(async () => (await canvas.pixel([15, 31]))[0]).toBeGreaterThan(full + 10);
  expect((await canvas.pixel([15, 31]))[0]).toBeLessThan((await canvas.pixel([51, 51]))[0]);

  await workbench.selectText('a');
  await page.keyboard.type('POINT (1 2)');
  await expect(a).toContainText('Valid');
  await a.getByRole('button', { name: 'WKB' }).click();
  await workbench.expectText('a', '0101000000000000000000F03F0000000000000040');
  await a.getByRole('button', { name: 'GeoJSON' }).click();
  await workbench.expectText('a', /"type": "Point",\s*"coordinates": \[1, 2\]/);

  await workbench.paste('not a geometry');
  await expect(workbench.toasts.getByRole('alert')).toBeVisible();
  await expect(a).toContainText('Point · 1 vertex');

  await test.step('a very long text is summarised', async () => {
    const vertices = Array.from({ length: 40_000 }, (_, i) => `${i} ${Math.sin(i)}`);
    await workbench.paste(`LINESTRING (${vertices.join(', ')})`, 'b');
    await expect(workbench.b).toContainText('40,000 vertices');
    await expect(workbench.button('Open the text')).toBeVisible();
  });
});

test('a dropped file shows its features on the map, and the first invalid one at once', async ({ workbench }) => {
  const ring = (x, twisted) => [
    [x, 40],
    [x + 4, 40],
    ...(twisted
      ? [
          [x, 44],
          [x + 4, 44],
        ]
      : [
          [x + 4, 44],
          [x, 44],
        ]),
    [x, 40],
  ];
  const features = [false, true, false].map((twisted, i) => ({
    type: 'Feature',
    properties: { name: `Plot ${i}` },
    geometry: { type: 'Polygon', coordinates: [ring(5 * i, twisted)] },
  }));
  const crs = { type: 'name', properties: { name: 'EPSG:4326' } };
  await workbench.open();
  await workbench.drop({ name: 'plots.geojson', bytes: JSON.stringify({ type: 'FeatureCollection', crs, features }) });
  await expect(workbench.problems).toContainText(['(7 42)']);
  await expect(workbench.button(/plots.*3 features.*1 invalid/)).toBeVisible();
  expect((await workbench.canvas.view()).mode).toBe('map');
  await workbench.canvas.click([12, 42]);
  await workbench.expectText('a', 'SRID=4326;POLYGON ((10 40, 14 40, 14 44, 10 44, 10 40))');

  await workbench.drop({ name: 'broken.shp', bytes: new Uint8Array(200).fill(7) });
  await expect(workbench.toasts.getByRole('alert')).toContainText('broken.shp');
  await expect(workbench.button(/plots.*3 features/)).toBeVisible();
});
