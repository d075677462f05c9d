import { expect, test } from './support/test.ts';

test('control vectors are drawn as B, and their matrix is shown', async ({ workbench, page }) => {
  const { canvas, result } = workbench;
  await workbench.open({ a: 'POLYGON ((0 0, 40 0, 40 40, 0 40, 0 0))', op: 'transformByVectors' });
  const drawVector = async (name, ...ends) => {
    await workbench.button(name).click();
    for (const end of [...ends, '']) {
      await page.getByRole('textbox', { name: 'Next vertex' }).fill(end);
      await page.keyboard.press('Enter');
    }
  };
  await drawVector('Draw vector 1', '0 0', '10 5');
  await expect(result).toContainText(/Matrix\s*1 0 10 0 1 5/);
  await drawVector('Draw vector 2', '40 0', '10 25');
  await workbench.expectText('b', 'MULTILINESTRING ((0 0, 10 5), (40 0, 10 25))');
  await expect(result).toContainText(/Area\s*400.*Matrix\s*0 -0.5 10 0.5 0 5/);
  // Beside the line, just behind its end, there is only the arrowhead.
  await canvas.expectColor([10, 25, 12, 4], 'b');
  await drawVector('Draw vector 3', '20 0', '30 30');
  await expect(result).toContainText('The control vectors start on one straight line');

  await workbench.button('Load example').click();
  await workbench.expectText('b', /^MULTILINESTRING \(\(10 10, 85 5\)/);
  await expect(result).toContainText(/Valid.*Matrix\s*0.9 /);

  await test.step('the view goes to the result of an example that has no input', async () => {
    await workbench.paste('POINT (9000 9000)', 'a');
    await workbench.button('Choose an operation').click();
    await page.keyboard.type('koch');
    await page.keyboard.press('Enter');
    await workbench.button('Load example').click();
    await expect(result).toContainText(/Vertices\s*769/);
    await canvas.expectColor([51, 51], 'result');
  });
});

test('a planar distance on degrees is pointed out, and the geodesic one is a click away', async ({
  workbench,
  page,
}) => {
  const notice = page.getByText('measures in degrees, not metres');
  await workbench.open({ a: 'SRID=4326;LINESTRING (0 0, 1 0)', op: 'length' });
  await expect(notice).toBeVisible();
  await workbench.button('Use geodesic length').click();
  await expect(workbench.result).toContainText('111319.49');
  await expect(notice).toBeHidden();

  await workbench.button('Choose an operation').click();
  await page.keyboard.type('buffer');
  await page.keyboard.press('Enter');
  await expect(notice).toBeVisible();
  await workbench.paste('SRID=3857;LINESTRING (0 0, 1000 0)', 'a');
  await expect(notice).toBeHidden();
});
