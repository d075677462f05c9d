import { readWkt } from '../src/formats/wkt/read.ts';
import { expect, test } from './support/test.ts';

// In the first view a pixel is 0.2 units, so the places that are aimed at come out as they are written here.
test('each tool draws the coordinates that are aimed at', async ({ workbench, page }) => {
  const { canvas } = workbench;
  const take = async (tool) => {
    await workbench.button(tool).click();
    await expect(page.getByRole('group', { name: 'Draw in' })).toBeVisible();
  };
  const copied = async () => {
    await workbench.choose('Actions for A', 'Copy A');
    await expect.poll(() => workbench.clipboard()).toContain('((');
    return readWkt(await workbench.clipboard());
  };
  await workbench.open();

  await test.step('point', async () => {
    await take('Point');
    await canvas.click([20.4, 30.6]);
    await workbench.expectText('a', 'POINT (20.4 30.6)');
  });

  await test.step('line, with a vertex taken back and one typed', async () => {
    await take('Line');
    await canvas.click([10, 10], [30, 50], [40, 20]);
    await page.keyboard.press('Backspace');
    await page.getByRole('textbox', { name: 'Next vertex' }).fill('0.30000000000000004 1e-9');
    await page.keyboard.press('Enter');
    await workbench.button('Finish').click();
    await workbench.expectText('a', 'LINESTRING (10 10, 30 50, 0.30000000000000004 1e-9)');
  });

  await test.step('polygon, whose crossing shows before the click', async () => {
    await take('Polygon');
    await canvas.click([50, 10], [90, 50], [90, 10]);
    await canvas.hover([50, 50]);
    await expect(page.getByText('This edge would cross another.')).toBeVisible();
    await canvas.expectColor([60, 40], 'problem');
    await canvas.click([50, 50]);
    await page.keyboard.press('Enter');
    await workbench.expectText('a', 'POLYGON ((50 10, 90 50, 90 10, 50 50, 50 10))');
    await expect(workbench.problems).toContainText(['(70 30)']);
  });

  await test.step('Escape cancels', async () => {
    await take('Polygon');
    await canvas.click([0, 0], [20, 0], [20, 20]);
    await page.keyboard.press('Escape');
    await expect(workbench.button('Select')).toHaveAttribute('aria-pressed', 'true');
    await workbench.expectText('a', 'POLYGON ((50 10, 90 50, 90 10, 50 50, 50 10))');
  });

  await test.step('rectangle, hole and part', async () => {
    await take('Rectangle');
    await canvas.drag([40, 60], [0, 0]);
    await workbench.expectText('a', 'POLYGON ((0 0, 40 0, 40 60, 0 60, 0 0))');
    await take('Hole');
    await canvas.click([10, 10], [10, 30], [30, 10], [10, 10]);
    await take('Part');
    await canvas.click([60, 0], [80, 0], [80, 20]);
    await page.keyboard.press('Enter');
    await workbench.expectText(
      'a',
      'MULTIPOLYGON (((0 0, 40 0, 40 60, 0 60, 0 0), (10 10, 10 30, 30 10, 10 10)), ((60 0, 80 0, 80 20, 60 0)))',
    );
  });

  await test.step('circle', async () => {
    await take('Circle');
    await canvas.drag([60, 40], [90, 40]);
    await expect(workbench.a).toContainText('33 vertices');
    const { values } = (await copied()).rings[0];
    expect([...values.slice(0, 4), ...values.slice(16, 18)]).toEqual([90, 40, 89.4, 45.9, 60, 70]);
    for (let i = 0; i < values.length; i += 2)
      expect(Math.abs(Math.hypot(values[i] - 60, values[i + 1] - 40) - 30)).toBeLessThan(0.1);
  });

  await test.step('freehand, into B', async () => {
    await take('Freehand');
    await page.getByRole('group', { name: 'Draw in' }).getByRole('button', { name: 'B' }).click();
    await canvas.drag([0, 0], [20, 0], [20, 20]);
    await workbench.expectText('b', 'LINESTRING (0 0, 10 0, 20 0, 20 10, 20 20)');
    await take('Freehand');
    await canvas.drag([0, 0], [20, 0], [20, 20], [0, 0]);
    await workbench.expectText('b', 'POLYGON ((0 0, 10 0, 20 0, 20 10, 20 20, 10 10, 0 0))');
  });

  await test.step('measure', async () => {
    await page.keyboard.press('m');
    await expect(page.getByText('Click two places')).toBeVisible();
    await canvas.click([0, 30], [0, 70], [30, 70]);
    await expect(page.getByText('Length 70 · angle 90°')).toBeVisible();
  });
});

test('vertices snap bit for bit to vertices, crossings, edges, layers and the grid', async ({ workbench, page }) => {
  const { canvas } = workbench;
  await workbench.open({
    a: 'LINESTRING (0 0, 100 100)',
    b: 'LINESTRING (0.30000000000000004 70.00000000000001, 100 70.00000000000001)',
  });
  const rows = 'wkt\nPOINT (80.123456789012 10.98765432109)\nPOINT (0 100)\nPOINT (100 0)\nPOINT (0 0)';
  await workbench.drop({ name: 'marks.csv', bytes: rows });
  await expect(workbench.button(/marks.*All valid/)).toBeVisible();
  await workbench.button('Snapping').click();
  await page.getByRole('textbox', { name: 'Grid size' }).fill('2.5');
  await page.keyboard.press('Escape');
  await workbench.button('Line').click();
  await expect(page.getByText('Click to place the first vertex')).toBeVisible();
  await canvas.click([0.3, 70, 3, 2], [70, 70, -2, 3], [30, 70, 0, 4], [80.1, 11, 3, 3], [52.1, 20.6]);
  await page.keyboard.press('Enter');
  await workbench.expectText(
    'a',
    'LINESTRING (0.30000000000000004 70.00000000000001, 70.00000000000001 70.00000000000001, 30 70.00000000000001, 80.123456789012 10.98765432109, 52.5 20)',
  );
});

test('a finger draws, drags and pinches', async ({ workbench, page, context }) => {
  const { canvas } = workbench;
  const session = await context.newCDPSession(page);
  /** Each frame has a place for each finger. */
  const touch = async (...frames) => {
    const points = [];
    for (const frame of frames) points.push((await canvas.locate(...frame)).map(([x, y], id) => ({ x, y, id })));
    for (const [i, touchPoints] of points.entries()) {
      await session.send('Input.dispatchTouchEvent', { type: i === 0 ? 'touchStart' : 'touchMove', touchPoints });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  await workbench.open();
  await workbench.button('Polygon').click();
  await expect(workbench.button('Finish')).toBeVisible();
  for (const place of [
    [10, 10],
    [70, 10],
    [70, 50],
  ])
    await touch([place]);
  await workbench.button('Finish').click();
  await workbench.expectText('a', 'POLYGON ((10 10, 70 10, 70 50, 10 10))');
  await touch([[70, 50, 10, 8]], [[60, 55]], [[40, 60]]);
  await workbench.expectText('a', 'POLYGON ((10 10, 70 10, 40 60, 10 10))');
  await touch(
    [
      [40, 30],
      [60, 30],
    ],
    [
      [30, 30],
      [70, 30],
    ],
  );
  await expect.poll(async () => (await canvas.view()).camera.scale).toBeCloseTo(10);
});
