import { expect, test } from './support/test.ts';

const SHELL = '(0 0, 40 0, 40 40, 0 40, 0 0)';
const HOLE = '(10 10, 10 20, 20 10, 10 10)';
const OTHER = '(60 0, 100 0, 100 20, 60 0)';
const parts = (first = `${SHELL}, ${HOLE}`, second = OTHER) => `MULTIPOLYGON ((${first}), (${second}))`;

test('each edit gives the coordinates that are aimed at, and is one step to undo', async ({ workbench, page }) => {
  const { canvas } = workbench;
  const edit = (name, act, expected) =>
    test.step(name, async () => {
      await act();
      await workbench.expectText('a', expected);
      await page.keyboard.press('ControlOrMeta+Z');
      await workbench.expectText('a', parts());
      await canvas.element.press('Escape');
    });
  const withShift = async (act) => {
    await page.keyboard.down('Shift');
    await act();
    await page.keyboard.up('Shift');
  };
  await workbench.open({ a: parts() });

  await edit(
    'drag a vertex, with text and problems following',
    async () => {
      await canvas.hold([0, 0], [50, 30]);
      await expect(workbench.problems).not.toHaveCount(0);
      await workbench.expectText('a', /\(\(\(50 30, 40 0/);
      await canvas.hover([-5, -10]);
      await page.mouse.up();
    },
    parts(`(-5 -10, 40 0, 40 40, 0 40, -5 -10), ${HOLE}`),
  );
  await edit(
    'insert by dragging the middle of an edge',
    () => canvas.drag([80, 0], [80, -10]),
    parts(undefined, '(60 0, 80 -10, 100 0, 100 20, 60 0)'),
  );
  await edit(
    'insert by a double click',
    async () => page.mouse.dblclick(...(await canvas.locate([70, 0, 0, 2]))[0]),
    parts(undefined, '(60 0, 70 0, 100 0, 100 20, 60 0)'),
  );
  await edit(
    'delete a vertex',
    async () => {
      await canvas.click([40, 40]);
      await page.keyboard.press('Delete');
    },
    parts(`(0 0, 40 0, 0 40, 0 0), ${HOLE}`),
  );
  await edit(
    'type a coordinate',
    async () => {
      await canvas.click([100, 20]);
      await page.getByRole('textbox', { name: 'Y', exact: true }).fill('20.000000000000004');
      await canvas.element.focus();
    },
    parts(undefined, '(60 0, 100 0, 100 20.000000000000004, 60 0)'),
  );
  await edit(
    'nudge by one ulp',
    async () => {
      await canvas.click([100, 20]);
      await page.keyboard.press('Alt+ArrowLeft');
    },
    parts(undefined, '(60 0, 100 0, 99.99999999999999 20, 60 0)'),
  );
  await edit(
    'drag vertices picked by a box',
    async () => {
      await withShift(() => canvas.drag([45, 35], [-2, 45]));
      await canvas.drag([40, 40], [45, 50]);
    },
    parts(`(0 0, 40 0, 45 50, 5 50, 0 0), ${HOLE}`),
  );
  await edit(
    'delete vertices picked with the marquee',
    async () => {
      await workbench.button('Marquee').click();
      await expect(page.getByText('Drag a box')).toBeVisible();
      await canvas.drag([15, 15], [-2, 45]);
      await workbench.button('Delete').click();
    },
    parts('(0 0, 40 0, 40 40, 0 0)'),
  );
  await edit(
    'move a part',
    async () => {
      await canvas.click([30, 30]);
      await canvas.drag([30, 30], [35, 20]);
    },
    parts('(5 -10, 45 -10, 45 30, 5 30, 5 -10), (15 0, 15 10, 25 0, 15 0)'),
  );
  await edit(
    'rotate a part',
    async () => {
      await canvas.click([90, 5]);
      await canvas.drag([80, 20, 0, -34], [50, 10]);
    },
    parts(undefined, '(90 -10, 90 30, 70 30, 90 -10)'),
  );
  await edit(
    'scale a part',
    async () => {
      await canvas.click([90, 5]);
      await canvas.drag([100, 20, 12, -12], [80, 10, 12, -12]);
    },
    parts(undefined, '(60 0, 80 0, 80 10, 60 0)'),
  );
  await edit(
    'delete a ring',
    async () => {
      await canvas.click([10, 13]);
      await page.keyboard.press('Delete');
    },
    parts(SHELL),
  );
  await edit(
    'delete a part',
    async () => {
      await canvas.click([30, 30]);
      await page.keyboard.press('Delete');
    },
    `MULTIPOLYGON ((${OTHER}))`,
  );
  await edit(
    'keep only a part',
    async () => {
      await canvas.click([90, 5]);
      await workbench.button('Keep only this').click();
    },
    `POLYGON (${OTHER})`,
  );

  await test.step('Escape takes a drag back', async () => {
    await canvas.hold([40, 40], [50, 50]);
    await workbench.expectText('a', /50 50/);
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await workbench.expectText('a', parts());
  });

  await test.step('extract a ring, and swap', async () => {
    await canvas.click([10, 13]);
    await workbench.button('Extract to B').click();
    await workbench.expectText('b', `POLYGON (${HOLE})`);
    await workbench.button('Swap A and B').click();
    await workbench.expectText('a', `POLYGON (${HOLE})`);
    await workbench.expectText('b', parts());
  });
});

test('on the map, an edit leaves every other bit alone, and a drawing gets its SRID', async ({ workbench, page }) => {
  const { canvas } = workbench;
  const line = (middle) =>
    `SRID=4326;LINESTRING ZM (0.30000000000000004 50.123456789012344 1 2, ${middle} 3.5 4, 40 50.00000000000001 5 6)`;
  await workbench.open({ a: line('20 60') });
  await expect.poll(async () => (await canvas.view()).mode).toBe('map');
  await canvas.drag([20, 60], [25, 57]);
  await workbench.expectText('a', line('25 57'));

  await page.keyboard.press('b');
  await page.keyboard.press('r');
  await expect(page.getByText('Drag from one corner')).toBeVisible();
  await canvas.drag([10, 46], [11, 48]);
  await workbench.expectText('b', 'SRID=4326;POLYGON ((10 46, 11 46, 11 48, 10 48, 10 46))');

  await page.keyboard.press('m');
  await expect(page.getByText('Click two places')).toBeVisible();
  await canvas.click([10, 46], [10, 48]);
  await expect(page.getByText('Length 222.342 km on the ellipsoid')).toBeVisible();
});
