import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from './support/test.ts';

const BOW_TIE = 'POLYGON ((0 40, 10 46, 10 40, 0 46, 0 40))';
/** A picture of one pixel. */
const TILE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

test('a worker that dies, and code that fails to load, leave the page usable and the work intact', async ({
  workbench,
  page,
}) => {
  const missing = /\/(monaco-editor|repair-section|relate\.tasks)-[\w-]+\.js/;
  await page.context().route(missing, (route) => route.abort());
  await page.goto(`./#a=${BOW_TIE}&op=convexHull`);
  await expect(workbench.problems).toHaveCount(1);
  await expect(workbench.result).toContainText(/Area\s*60/);

  await test.step('without Monaco, the plain editor stays', async () => {
    await workbench.b.getByRole('textbox').fill('POINT (1 43)');
    await expect(workbench.b).toContainText('Point · 1 vertex');
  });

  await test.step('a part of the page, and a worker’s code, can be fetched again', async () => {
    const relation = page.getByRole('region', { name: 'Relation' });
    await expect(relation.getByRole('alert')).toContainText('could not be loaded');
    await workbench.button('Repair…').click();
    await expect(page.locator('.boundary')).toContainText('could not be loaded');
    await page.context().unroute(missing);
    await relation.getByRole('button', { name: 'Run again' }).click();
    await expect(relation).toContainText('contains: true');
    await workbench.button('Try again').click();
    await workbench.button('Close without repairing').click();
  });

  await test.step('every worker ends without a word, one in the middle of a task', async () => {
    await Promise.all(
      page.workers().map((worker) => worker.evaluate(() => addEventListener('message', () => close()))),
    );
    await workbench.button('Use as B').click();
    const again = page.getByRole('alert').filter({ hasText: 'stopped unexpectedly' }).getByRole('button');
    await expect(again.first()).toBeVisible();
    await expect(async () => {
      if (await again.count()) await again.first().click({ timeout: 1000 });
      await expect(workbench.b).toContainText('Polygon · 5 vertices', { timeout: 1000 });
    }).toPass();
    await workbench.expectText('a', BOW_TIE);
  });
});

test('the geometry stays on the map when tiles or WebGL fail', async ({ workbench, page }) => {
  const { canvas } = workbench;
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(200, { 'Content-Type': 'image/png', 'Access-Control-Allow-Origin': '*' }).end(TILE);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  workbench.mockedHosts.add('tile.openstreetmap.org');
  await page.route('https://tile.openstreetmap.org/**', (route) =>
    route.fulfill({ body: TILE, contentType: 'image/png' }),
  );
  await workbench.open({ a: `SRID=4326;${BOW_TIE}` });
  await expect(page.getByText('Natural Earth')).toBeVisible();

  await test.step('streets, and the user’s own tiles', async () => {
    await workbench.button('Base map').click();
    await workbench.button('Streets').click();
    await expect(page.getByRole('link', { name: /OpenStreetMap/ })).toBeVisible();
    await workbench.button('Your own').click();
    await page
      .getByRole('textbox', { name: 'Style or tile URL' })
      .fill(`http://127.0.0.1:${server.address().port}/{z}/{x}/{y}.png`);
    await workbench.button('Use').click();
    await page.keyboard.press('Escape');
    await expect.poll(() => asked).toContainEqual(expect.stringMatching(/^\/\d+\/\d+\/\d+\.png$/));
  });

  await test.step('the tile server goes away', async () => {
    server.close();
    server.closeAllConnections();
    await workbench.button('Zoom out').click();
    await expect(page.getByText('The base map could not be loaded')).toBeVisible();
    await canvas.expectColor([1.5, 43], 'a');
    await workbench.button('Base map').click();
    await workbench.button('Streets').click();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('link', { name: /OpenStreetMap/ })).toBeVisible();
  });

  await test.step('the WebGL context is lost', async () => {
    await page
      .locator('.basemap canvas')
      .evaluate((map) => map.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext());
    await expect(page.getByText('took WebGL away')).toBeVisible();
    await canvas.drag([10, 46], [12, 47]);
    await workbench.expectText('a', 'SRID=4326;POLYGON ((0 40, 12 47, 10 40, 0 46, 0 40))');
  });

  await test.step('without WebGL, the offline map still shows Spain, and the sea north of it', async () => {
    await page.evaluate(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        return kind === '2d' ? getContext.call(this, kind, options) : null;
      };
    });
    await workbench.button('Try again').click();
    await expect(page.getByText('no WebGL')).toBeVisible();
    await workbench.button('Use the offline map').click();
    await expect(page.getByText('Natural Earth')).toBeVisible();
    expect(await canvas.pixel([-4, 40])).toEqual([252, 252, 251, 255]);
    expect((await canvas.pixel([-4, 45.5]))[3]).toBe(0);
    await canvas.expectColor([1.5, 43.1], 'a');
  });
});

test('what a link holds is only text, and the page runs no script but its own', async ({ workbench, page }) => {
  const markup = '<mark>bold</mark>';
  await workbench.open({ a: markup, op: markup, basemap: 'custom' });
  await expect(workbench.result).toContainText(`There is no operation "${markup}"`);
  await expect(page.locator('mark')).toHaveCount(0);
  const ran = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    return 'ran' in window;
  });
  expect(ran).toBe(false);
});
