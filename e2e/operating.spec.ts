import { expect, test } from './support/test.ts';

const A = 'POLYGON ((0 0, 60 0, 60 60, 0 60, 0 0))';
const B = 'POLYGON ((40 20, 100 20, 100 80, 40 80, 40 20))';

test('an overlay follows its inputs, and the matrix shows its cells on the canvas', async ({ workbench, page }) => {
  const { canvas, result } = workbench;
  await workbench.open({ a: A, b: B, op: 'intersection' });
  await expect(result).toContainText(
    /POLYGON.*Type\s*Polygon\s*Vertices\s*5\s*Area\s*800\s*Length\s*120\s*Validity\s*Valid\s*Time/,
  );
  await canvas.expectColor([51, 41], 'result');
  await canvas.hold([40, 20], [40, 30]);
  await expect(result).toContainText(/Area\s*633\.3333333/);
  await page.keyboard.press('Escape');
  await page.mouse.up();

  await test.step('the matrix and the predicates', async () => {
    const relation = page.getByRole('region', { name: 'Relation' });
    await expect(relation).toContainText('212101212');
    await expect(relation.getByRole('listitem').filter({ hasText: 'true' })).toHaveText([
      'intersects: true',
      'overlaps: true',
    ]);
    await workbench.button(/A’s interior and B’s exterior/).hover();
    await canvas.expectColor([21, 31], 'highlight');
    await canvas.expectColor([81, 51], 'none');
    await workbench.button(/A’s boundary and B’s boundary meet in points/).hover();
    await canvas.expectColor([60, 20, 3, 3], 'highlight');
    await canvas.expectColor([40, 60, -3, -3], 'highlight');
  });

  await test.step('another operation, found by searching, with its parameters', async () => {
    await workbench.button('Choose an operation').click();
    await page.keyboard.type('buffer');
    await page.keyboard.press('Enter');
    await page.getByRole('textbox', { name: 'Distance' }).fill('10');
    await page.getByRole('group', { name: 'Join' }).getByRole('button', { name: 'mitre' }).click();
    await expect(result).toContainText(/Area\s*6,400/);
    await page.getByRole('slider', { name: 'Distance' }).fill('-10');
    await expect(result).toContainText(/Area\s*1,600/);
    await workbench.button('Copy the result').click();
    await expect(workbench.toasts).toContainText('Copied');
    const copied = await workbench.clipboard();
    expect(new Set(copied.match(/\d+ \d+/g))).toEqual(new Set(['10 10', '50 10', '50 50', '10 50']));
    await workbench.button('Use as B').click();
    await workbench.expectText('b', copied);
  });

  await test.step('operands of different systems are refused', async () => {
    await workbench.open({ a: `SRID=1;${A}`, b: `SRID=2;${B}`, op: 'union' });
    await expect(result.getByRole('alert')).toContainText('different SRIDs, 1 and 2');
  });
});

test('a long operation can be cancelled, and holds up nothing', async ({ workbench }) => {
  const { result } = workbench;
  // A scribble whose edges cross each other some millions of times.
  const scribble = Array.from(
    { length: 6000 },
    (_, i) => `${Math.sin(i * i).toFixed(6)} ${Math.cos(7 * i * i).toFixed(6)}`,
  );
  await workbench.open();
  await workbench.page.evaluate((link) => location.assign(link), `#op=node&a=LINESTRING (${scribble})`);
  await expect(result.getByRole('button', { name: 'Cancel' })).toBeVisible();
  await workbench.paste('POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))', 'b');
  await expect(workbench.problems).toHaveCount(1);
  await result.getByRole('button', { name: 'Cancel' }).click();
  await expect(result).toContainText('Cancelled.');
  await workbench.paste('LINESTRING (0 0, 2 2, 2 0, 0 2)', 'a');
  await expect(result).toContainText('MultiLineString of 3 parts');
});

test('repairs are previewed and applied, to a geometry and to a layer', async ({ workbench, page }) => {
  const { canvas } = workbench;
  const repair = page.getByRole('region', { name: 'Repair' });
  const overlapping = 'MULTIPOLYGON (((0 0, 60 0, 60 60, 0 60, 0 0)), ((40 20, 100 20, 100 80, 40 80, 40 20)))';
  await workbench.open({ a: overlapping });
  await workbench.button('Repair…').click();
  await expect(repair).toContainText(/Area\s*7,200 → 6,400.*Parts\s*2 → 1\s*Vertices\s*10 → 9/);
  await canvas.expectColor([51, 41], 'a');
  await workbench.button(/Linework.*Removes 800/).click();
  await canvas.expectColor([51, 41], 'problem');
  await workbench.button('Apply').click();
  await expect(workbench.a).toContainText(/Valid.*Area 5,600/s);
  await expect(repair).toHaveCount(0);

  await test.step('an operation says that its input is invalid, and offers repair', async () => {
    await workbench.open({ a: 'POLYGON ((50 90, 76 10, 8 59, 92 59, 24 10, 50 90))', b: B, op: 'union' });
    await workbench.button('Repair A first…').click();
    await expect(workbench.button(/Structure.*Adds/)).toBeVisible();
    await expect(workbench.button(/Zero buffer/)).toBeVisible();
    await workbench.button('Clear the operation').click();
    await canvas.expectColor([45, 45], 'result');
  });

  await test.step('Repair all', async () => {
    await workbench.drop({ name: 'plots.csv', bytes: `id;wkt\n1;${A}\n2;POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))\n3;${B}` });
    await workbench.button('Repair all…').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Repair' }).click();
    const report = page.getByRole('dialog', { name: 'Repaired plots' });
    await expect(report).toContainText('1 of 3 features changed. Their area grew by 2.');
    await expect(report.getByRole('listitem')).toHaveText([
      /Feature 1 Polygon to MultiPolygon, area 0 to 2, parts 1 to 2/,
    ]);
    await workbench.button('Done').click();
    await expect(workbench.button(/plots.*All valid/)).toBeVisible();
    await expect(workbench.a).toContainText(/MultiPolygon.*Valid/);
  });
});
