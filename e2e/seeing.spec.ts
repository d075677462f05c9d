import { expect, test } from './support/test.ts';

const ULP = 2 ** -49;
const SQUARE = 'POLYGON ((-20 -20, 40 40, 40 -20, -20 -20))';

test('a vertex one ulp inside an edge is told from one an ulp outside, by revealing and by zooming', async ({
  workbench,
  page,
}) => {
  const { canvas } = workbench;
  const gaps = page.getByRole('region', { name: 'Hidden gaps' });
  // A's long edge is the line y = x, with the inside below it. B comes from above and ends next to it.
  for (const [y, side] of [
    [10 - ULP, 'inside'],
    [10 + ULP, 'outside'],
  ]) {
    const b = `LINESTRING (-10 30, 10 ${y})`;
    await workbench.open({ a: SQUARE, b });
    await workbench.expectText('b', b);
    await expect.poll(async () => (await canvas.view()).camera.scale).toBeLessThan(100);

    await workbench.button('Reveal topology').click();
    await expect(gaps).toContainText(`Vertex 1 is 1.26e-15 ${side} A, shell, vertices 0–1`);
    await canvas.expectColor([10, 10, 12, 8], side === 'inside' ? 'b' : 'a');
    await canvas.expectColor([10, 10, -8, -12], side === 'inside' ? 'none' : 'b');
    await workbench.button('Reveal topology').click();
    await workbench.expectText('b', b);

    await canvas.hover([10, y]);
    for (let turn = 0; turn < 8; turn++) await page.mouse.wheel(0, -1600);
    await expect(page.getByText('1 ulp', { exact: true })).toBeVisible();
    await canvas.expectColor([10, y, 20, 20], side === 'inside' ? 'a' : 'none');
    await canvas.expectColor([10, y, -20, 20], side === 'inside' ? 'a' : 'none');
  }
});

test('the display switches, and the link between text and canvas', async ({ workbench, page }) => {
  const { canvas } = workbench;
  await workbench.open({
    a: 'MULTIPOLYGON (((0 0, 40 0, 40 40, 0 40, 0 0), (9 9, 9 31, 31 9, 9 9)), ((60 0, 99 0, 99 40, 60 0)))',
  });
  const flips = async (name, place, [off, on]) => {
    await canvas.expectColor(place, off);
    await workbench.choose('Display', name);
    await canvas.expectColor(place, on);
    await workbench.choose('Display', name);
  };
  await flips('Colour by shell and hole', [15, 15], ['none', 'highlight']);
  await flips('Colour by part', [91, 11], ['a', 'b']);
  await flips('Start points', [0, 0, 0, 7], ['none', 'a']);
  // The arrow on the bottom edge points right, so it is wide on its left.
  await flips('Direction arrows', [20, 0, -3, 2], ['none', 'a']);

  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.painted = new Set();
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.painted.add(text);
      fillText.call(this, text, ...place);
    };
  });
  const painted = () => page.evaluate(() => [...window.painted]);
  await workbench.choose('Display', 'Vertex numbers');
  await workbench.choose('Display', 'Coordinates');
  await expect.poll(painted).toContain('1 (9 31)');

  await canvas.hover([99, 40]);
  await expect(workbench.a.locator('.text-pointed').first()).toBeVisible();
  await workbench.a.getByText('31', { exact: false }).first().hover();
  await expect.poll(painted).toContain('Vertex 1  (9 31)');
});
