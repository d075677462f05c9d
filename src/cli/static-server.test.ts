import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { serveFolder } from './static-server.ts';

const folder = mkdtempSync(join(tmpdir(), 'topobench-'));
mkdirSync(join(folder, 'site'));
writeFileSync(join(folder, 'site', 'index.html'), 'page');
writeFileSync(join(folder, 'site-notes.txt'), 'private');
symlinkSync(join(folder, 'site-notes.txt'), join(folder, 'site', 'link.txt'));
const { server, url } = await serveFolder(join(folder, 'site'), 0);

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

function ask(path, options = {}) {
  return new Promise((resolve, reject) => {
    const answer = async (response) =>
      resolve([response.statusCode, await text(response), response.headers['content-type']]);
    request(url, { path, agent: false, ...options }, answer)
      .on('error', reject)
      .end();
  });
}

test('the page is served on the loopback address', async () => {
  expect(server.address().address).toBe('127.0.0.1');
  expect(await ask('/?x=1')).toEqual([200, 'page', 'text/html; charset=utf-8']);
});

test.each([
  '/../site-notes.txt',
  '/%2e%2e/site-notes.txt',
  '/..%2fsite-notes.txt',
  '/link.txt',
  '/%00',
  '/%',
  '/missing.js',
])('%s is not found', async (path) => {
  expect((await ask(path))[0]).toBe(404);
});

test('another host name, or a method that writes, is refused', async () => {
  expect((await ask('/', { headers: { host: 'elsewhere.invalid' } }))[0]).toBe(403);
  expect((await ask('/', { method: 'PUT' }))[0]).toBe(405);
});
