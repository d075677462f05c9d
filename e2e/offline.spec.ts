import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveFolder } from '../src/cli/static-server.ts';
import { expect, test } from './support/test.ts';

test.use({ serviceWorkers: 'allow' });

test('the site picks up a new build, and after a visit works without its server', async ({ workbench, page }, info) => {
  const site = info.outputPath('host/some/path');
  cpSync('dist/site', site, { recursive: true });
  const { server, url } = await serveFolder(info.outputPath('host'), 0);
  const asked: string[] = [];
  server.on('request', (request) => asked.push(request.url));
  const home = `${url}some/path/`;
  const stop = async () => {
    if (!server.listening) return;
    server.close().closeAllConnections();
    await once(server, 'close');
  };

  try {
    await page.goto(home);
    await expect(page.locator('html[data-offline]')).toBeAttached({ timeout: 60_000 });
    expect(asked.filter((path) => path.includes('/geos/'))).toEqual([]);

    await test.step('a new build is offered to an open page', async () => {
      const rewrite = (file: string, edit: (text: string) => string) =>
        writeFileSync(join(site, file), edit(readFileSync(join(site, file), 'utf8')));
      const [, entry] = /type="module"[^>]* src="\.\/([^"]+)"/.exec(readFileSync(join(site, 'index.html'), 'utf8'));
      writeFileSync(join(site, 'assets/next.js'), `import '../${entry}'; document.title = 'next build';`);
      rewrite('index.html', (text) => text.replace(entry, 'assets/next.js'));
      // The old entry is no part of the new build's list, so offline it can only come from the build before.
      rewrite('service-worker.js', (text) => text.replace('"id":"', '"id":"next').replace(entry, 'assets/next.js'));
      await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
      await expect(workbench.toasts).toContainText('A new version', { timeout: 60_000 });
    });

    await stop();
    await page.goto(`${home}?offline#a=SRID=4326;POLYGON ((0 40, 20 50, 20 40, 0 50, 0 40))&op=convexHull`);
    await workbench.ready();
    await expect(page).toHaveTitle('next build');
    await expect(workbench.problems).toHaveCount(1);
    await expect(workbench.result).toContainText('POLYGON');
    await expect(page.locator('.monaco-editor').first()).toBeVisible();
    await workbench.showTab('Structure');
    await expect(page.getByRole('treegrid')).toContainText('Shell');
    // The bundled map has land in Thuringia and none west of Sardinia.
    await expect
      .poll(
        async () => `${await workbench.canvas.pixel([10.3, 51.2])}` === `${await workbench.canvas.pixel([6.3, 39])}`,
      )
      .toBe(false);
    await expect(page.getByRole('alert').filter({ hasText: /\S/ })).toHaveCount(0);
  } finally {
    await stop();
  }
});
