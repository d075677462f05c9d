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
