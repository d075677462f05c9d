import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './support/test.ts';

const A = 'SRID=4326;POLYGON ((0 40, 20 50, 20 50, 20 40, 0 50, 0 40), (1 44, 3 44.001, 5 44, 1 44))';
const B = 'SRID=4326;POLYGON ((0 40, 21 51, 10 52, 0 50, 0 40))';
const ZONES = {
  name: 'zones.csv',
  bytes: 'zone,wkt\nwest,"POLYGON ((2 41, 8 41, 8 43, 2 41))"\neast,"POLYGON ((6 41, 12 41, 12 43, 6 41))"\n',
};

const DIALOGS = [
  'Share a link',
  'Saved work',
  'Keyboard shortcuts',
  'Choose an operation',
  'Export A',
  'Coordinate system of A',
  'Copy as code',
  'Repair all features',
  'Edit the rules',
  'Export the rules',
  'Filter the layer',
  'Join layers',
  'Find features nearby',
  'Dissolve the layer',
  'Simplify the layer',
  'Run an operation on every',
];

/** What is wrong with part of the page in either theme: serious axe findings, and controls cut off at the side. */
async function findings(page: Page, scope: string): Promise<string[]> {
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  const found = await page.locator(scope).evaluate((root) =>
    [...root.querySelectorAll('button, input, select')].flatMap((control) => {
      const { left, right, width } = control.getBoundingClientRect();
      let scrolls = false;
      for (let box = control.parentElement; box; box = box.parentElement) {
        scrolls ||= getComputedStyle(box).overflowX === 'auto' && !box.matches('.tab-content, .dialog-body');
      }
      const cut = width > 0 && !scrolls && (left < 0 || right > innerWidth);
      return cut ? `cut off: ${control.ariaLabel ?? control.textContent}` : [];
    }),
  );
  for (const theme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme: theme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
    // Loading axe costs more than running it, so that is done once for a page.
    const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
    const axe = new AxeBuilder({ page, axeSource })
      .setLegacyMode()
      .include(scope)
      .options({ resultTypes: ['violations'] });
    // Only colours differ between the themes.
    const { violations } = await (theme === 'dark' ? axe.withRules('color-contrast') : axe).analyze();
    for (const { id, impact, nodes } of violations) {
      if (impact !== 'serious' && impact !== 'critical') continue;
      found.push(...nodes.map(({ html, any }) => `${theme} ${id}: ${html.slice(0, 120)} ${any[0]?.message ?? ''}`));
    }
  }
  return found;
}

async function check(page: Page, name: string, scope: string) {
  expect.soft(await findings(page, scope), name).toEqual([]);
}

/** Opens a layer, A, B and a result. `first` runs while the page is still empty. */
async function start(workbench, first?) {
  await workbench.open();
  // Colours are measured at rest.
  await workbench.page.addStyleTag({ content: '* { animation: none !important; transition: none !important }' });
  await first?.();
  await workbench.drop(ZONES);
  await expect(workbench.toasts).toContainText('2 features');
  await workbench.open({ a: A, b: B, op: 'intersection' });
  await expect(workbench.result).toContainText('POLYGON');
}

async function checkTabs(workbench) {
  const { page } = workbench;
  const tabs = await page.getByRole('tablist', { name: 'Details' }).getByRole('tab').all();
  expect(tabs.length).toBeGreaterThan(5);
  for (const tab of tabs) {
    await tab.click();
    await expect(page.getByRole('tabpanel').first()).not.toBeEmpty();
    await check(page, `tab ${await tab.textContent()}`, '.tabs:has([aria-label=Details])');
  }
}

async function command(page: Page, title: string) {
  await page.keyboard.press('ControlOrMeta+K');
  await page.getByRole('dialog', { name: 'Commands' }).getByRole('combobox').fill(title);
  await expect(page.getByRole('option', { selected: true })).toContainText(title);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Commands' })).toHaveCount(0);
}

test.describe('at 1024 by 768', () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  test('no panel has a serious finding, and Tab reaches every control', async ({ workbench, page }) => {
    await start(workbench, () => check(page, 'first screen', 'body'));
    await checkTabs(workbench);
    await workbench.showTab('Problems');
    await command(page, 'Repair A…');
    await workbench.button('Keep this result as expected').click();
    await workbench.canvas.click([21, 51]);
    await check(page, 'whole page', 'body');
    expect((await workbench.canvas.view()).size.width).toBeGreaterThan(450);

    // An editor that kept the Tab key would leave the later controls unmarked.
    const stops = page.locator(
      ':is(button, input, select, a[href], [tabindex]):not([tabindex="-1"], :disabled, [role=tablist]):visible',
    );
    await page.evaluate(() =>
      document.addEventListener('focusin', ({ target }) => target.setAttribute('data-reached', '')),
    );
    await workbench.button('Open').focus();
    for (let presses = (await stops.count()) + 10; presses > 0; presses--) await page.keyboard.press('Tab');
    const missed = await stops.evaluateAll((all) =>
      all.filter((stop) => !stop.hasAttribute('data-reached')).map((stop) => stop.outerHTML.slice(0, 120)),
    );
    expect(missed).toEqual([]);
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true });

  test('a link is readable, and no panel or menu has a serious finding or is cut off', async ({ workbench, page }) => {
    await start(workbench, () => check(page, 'first screen', 'body'));
    await workbench.showTab('Problems');
    await expect(workbench.canvas.element).toBeInViewport({ ratio: 1 });
    await expect(workbench.problems.first()).toBeInViewport({ ratio: 1 });
    await check(page, 'phone', 'body');
    await workbench.button('Keep this result as expected').click();
    await checkTabs(workbench);

    for (const name of ['Examples', 'More', 'Display', 'Snapping', 'Base map']) {
      await workbench.button(name).click();
      await check(page, name, '.floating');
      await page.keyboard.press('Escape');
    }
  });

  test('no dialog has a serious finding or is cut off', async ({ workbench, page }) => {
    await start(workbench);
    await workbench.button('Commands').click();
    await check(page, 'palette', '[role=dialog]');
    await page.keyboard.press('Escape');
    for (const title of DIALOGS) {
      await command(page, title);
      await expect(page.getByRole('dialog')).toBeVisible();
      await check(page, title, '[role=dialog]');
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toHaveCount(0);
    }
  });
});
