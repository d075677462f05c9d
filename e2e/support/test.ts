import { test as base, expect } from '@playwright/test';
import { Workbench } from './workbench.ts';

export { expect };

/** Playwright's `test` with a `workbench`. An uncaught error, or a request to another host, fails the test. */
export const test = base.extend<{ workbench: Workbench }>({
  workbench: async ({ page, context }, use) => {
    const workbench = new Workbench(page);
    const errors: string[] = [];
    context.on('weberror', (error) => errors.push(error.error().stack ?? error.error().message));
    // React catches what a component throws, and only logs it.
    context.on('console', (message) => {
      const isFault = /^(Type|Reference|Range)Error: (?!Failed to fetch)/.test(message.text());
      if (isFault && message.type() === 'error') errors.push(message.text());
    });
    context.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== '127.0.0.1' && !workbench.mockedHosts.has(hostname)) {
        errors.push(`The page asked for ${request.url()}`);
      }
    });
    await use(workbench);
    expect(errors).toEqual([]);
  },
});
