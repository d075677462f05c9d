import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { packLink } from '../src/app/features/keep/form/parcel.ts';
import { EMPTY_WORK } from '../src/app/state/work.ts';
import { readWkt } from '../src/formats/wkt/read.ts';
import { expect, test } from './support/test.ts';
import { Workbench } from './support/workbench.ts';

const BOW_TIE = 'POLYGON ((0 0, 100 60, 100 0, 0 60, 0 0))';
const EXACT = 'LINESTRING Z (0.30000000000000004 5e-324 -0, 50 60.00000000000001 7)';
const PARCELS = JSON.stringify({
  type: 'FeatureCollection',
  // Enough of them to be stored by way of a worker.
  features: Array.from({ length: 2000 }, (_, i) => ({
    type: 'Feature',
    properties: { owner: `Łukasz ${i}` },
    geometry: { type: 'Point', coordinates: [i / 100, i % 7] },
  })),
});

const saved = (page: Page) => expect(page.locator('[data-saved=true]')).toBeAttached();
const entries = (page: Page) => page.getByRole('list', { name: 'Saved work' }).getByRole('listitem');

async function reload(workbench: Workbench) {
  await workbench.page.reload();
  await workbench.ready();
}

/** Runs a function on the stores of the page's database, in one transaction. */
function inDatabase(page: Page, body: string) {
  return page.evaluate(`new Promise((done) => {
    indexedDB.open('topobench').onsuccess = async ({ target: { result } }) => {
      const transaction = result.transaction(['heads', 'parts'], 'readwrite');
      const [heads, parts] = [transaction.objectStore('heads'), transaction.objectStore('parts')];
      const all = (store) => new Promise((ok) => { store.getAll().onsuccess = (event) => ok(event.target.result); });
      const answer = await (async () => { ${body} })();
      transaction.oncomplete = () => done(answer);
    };
  })`);
}

test('work is there after a reload and after a crash, and tabs do not overwrite each other', async ({
  workbench,
  page,
  context,
}) => {
  await workbench.open({ a: BOW_TIE, op: 'buffer', distance: '3' });
  await workbench.drop({ name: 'parcels.geojson', bytes: PARCELS });
  await expect(workbench.toasts).toContainText('2,000 features');
  await workbench.settled();
  await saved(page);
  const view = await workbench.canvas.view();
  await workbench.paste(EXACT, 'b');
  await workbench.expectText('b', EXACT);
  await reload(workbench);
  await workbench.expectText('a', BOW_TIE);
  await workbench.expectText('b', EXACT);
  await expect(workbench.result).toContainText('POLYGON');
  await workbench.showTab('Features');
  await expect(page.getByRole('tabpanel')).toContainText('Łukasz 1');
  expect(view.mode).toBe('map');

  const second = new Workbench(await context.newPage());
  await second.open();
  await second.expectText('a', BOW_TIE);
  await second.paste('POINT (2 2)', 'a');
  await saved(second.page);
  await page.bringToFront();
  await workbench.paste('POINT (1 1)', 'a');
  await workbench.expectText('a', 'POINT (1 1)');
  await reload(second);
  await second.expectText('a', 'POINT (2 2)');
  await saved(page);

  // A crash gives the page no chance to save.
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => {});
  await crashed;
  const third = new Workbench(await context.newPage());
  await third.open();
  await third.expectText('a', 'POINT (1 1)');
  await third.button('Saved work').click();
  await expect(entries(third.page)).toHaveText([/parcels.*This tab/, /parcels/]);
});

test('a share link is exact, and opening it keeps the work that was there', async ({ workbench, page, browser }) => {
  await workbench.open({ a: BOW_TIE, b: EXACT, op: 'buffer', distance: '3' });
  await workbench.button('Zoom in').click();
  await workbench.button('Share').click();
  await expect(page.getByRole('dialog')).toContainText('Copied');
  const link = await workbench.clipboard();
  expect(link).toMatch(/\/workbench\/#share=1\.[\w-]+$/);
  const view = await workbench.canvas.view();

  const other = new Workbench(await (await browser.newContext()).newPage());
  await other.open({ a: 'POINT (7 7)' });
  await other.page.goto(link);
  await other.expectText('a', BOW_TIE);
  await other.expectText('b', EXACT);
  await expect(other.page.getByRole('textbox', { name: 'Distance' })).toHaveValue('3');
  expect(await other.canvas.view()).toEqual(view);

  await expect(other.page).toHaveURL(/workbench\/$/);
  await reload(other);
  await other.expectText('a', BOW_TIE);
  expect(await other.canvas.view()).toEqual(view);
  await other.button('Undo').click();
  await other.expectText('a', 'POINT (7 7)');
  await other.button('Redo').click();
  await other.button('Saved work').click();
  await entries(other.page).filter({ hasText: 'A: Point' }).getByRole('button', { name: 'Open' }).click();
  await other.expectText('a', 'POINT (7 7)');

  const refused = [
    [link.slice(0, -20), 'cut short'],
    [link.replace('share=1', 'share=2'), 'later release'],
    [link.replace(/1\.[\w-]+$/, `1.${deflateSync(Buffer.alloc(2e7)).toString('base64url')}`), 'limit of 4 MB'],
  ];
  for (const [address, reason] of refused) {
    await other.page.goto(address);
    await expect(other.toasts).toContainText(reason);
    await other.expectText('a', 'POINT (7 7)');
  }

  // However far out a link puts the view, the page goes on painting.
  for (const [mode, x, restX, scale] of [
    ['plane', 1e308, 1e308, 1e308],
    ['plane', 0, -1e308, 5e-324],
    ['map', -1e300, 0, 1e-300],
    ['map', 1e18, 1e18, 1e300],
    ['map', 0, 0, 1e-12],
  ]) {
    const camera = { x, y: x, restX, restY: restX, scale };
    const work = { ...EMPTY_WORK, a: { format: 'wkt', geometry: readWkt(`SRID=4326;${BOW_TIE}`) } };
    const field = await packLink({ scope: 'inputs', work, view: { ...view, mode, camera } }, 1000);
    await other.paste(`https://elsewhere.example/#share=${field}`);
    await expect.poll(() => other.canvas.view()).toMatchObject({ mode, camera: { x, restX } });
    await expect(other.page).toHaveURL(/workbench\/$/);
  }
  await other.page.context().close();
});

test('what is too long for a link goes in a file, and the files of version 1 open by drop', async ({
  workbench,
  page,
}) => {
  const long = `LINESTRING (${Array.from({ length: 4000 }, (_, i) => `${i + Math.sin(i)} ${Math.cos(i)}`).join(', ')})`;
  await workbench.open();
  await workbench.paste(long);
  await expect(workbench.a).toContainText('4,000 vertices');
  await workbench.button('Share').click();
  await expect(page.getByRole('dialog')).toContainText('too long for a link');
  const [download] = await Promise.all([page.waitForEvent('download'), workbench.button('Download as a file').click()]);
  await page.keyboard.press('Escape');

  await workbench.drop('src/app/features/keep/form/fixtures/v1.topobench');
  await workbench.expectText('a', /^SRID=27700;POLYGON ZM/);
  await workbench.showTab('Features');
  await expect(page.getByRole('tabpanel')).toContainText('Łódź');

  await workbench.drop({ name: 'renamed.bin', bytes: readFileSync(await download.path()) });
  await expect(workbench.a).toContainText('4,000 vertices');
  await workbench.choose('Actions for A', 'Copy A');
  await expect.poll(() => workbench.clipboard()).toBe(long);
});

test('storage that is full, damaged or from a later release is reported, and nothing is erased', async ({
  workbench,
  page,
}) => {
  await workbench.open({ a: BOW_TIE });
  await saved(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...given) {
      if (this.name === 'heads' && document.title === 'full') throw new DOMException('Full', 'QuotaExceededError');
      return put.apply(this, given);
    };
    document.title = 'full';
  });
  await workbench.paste('POINT (1 1)', 'a');
  await expect(workbench.toasts).toContainText('storage is full');
  await expect(workbench.button('Not saved')).toBeVisible();
  await reload(workbench);
  await workbench.expectText('a', BOW_TIE);

  await inDatabase(page, `for (const head of await all(heads)) heads.put({ ...head, version: 2 });`);
  await reload(workbench);
  await expect(workbench.toasts).toContainText('later release');
  await workbench.paste('POINT (2 2)', 'a');
  await workbench.expectText('a', 'POINT (2 2)');
  await workbench.settled();
  await saved(page);

  await inDatabase(
    page,
    `for (const head of await all(heads)) {
      if (head.version === 2) heads.put({ ...head, version: 1 });
      else parts.put(new Uint8Array(9), [head.id, 'work a']);
    }`,
  );
  await reload(workbench);
  await expect(workbench.toasts).toContainText('damaged');
  await workbench.toasts.getByRole('button', { name: 'Saved work' }).click();
  await expect(entries(page)).toHaveText([/A: Point/, /A: Polygon/]);
  await entries(page).last().getByRole('button', { name: 'Open' }).click();
  await workbench.expectText('a', BOW_TIE);
});
