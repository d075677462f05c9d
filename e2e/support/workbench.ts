import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import { Canvas } from './canvas.ts';

/** A path on disk, or a name with its contents. */
export type TestFile = string | { name: string; bytes: Uint8Array | string };

/** The page, as a user works it. */
export class Workbench {
  readonly page: Page;
  readonly a: Locator;
  readonly b: Locator;
  readonly result: Locator;
  /** The items of the Problems list. */
  readonly problems: Locator;
  readonly toasts: Locator;
  readonly canvas: Canvas;
  /** Other hosts that the test answers for itself, with `page.route`. */
  readonly mockedHosts = new Set<string>();

  constructor(page: Page) {
    this.page = page;
    this.a = page.getByRole('region', { name: 'Geometry A' });
    this.b = page.getByRole('region', { name: 'Geometry B' });
    this.result = page.getByRole('region', { name: 'Result', exact: true });
    this.problems = page.getByRole('list', { name: 'Problems' }).getByRole('listitem');
    this.toasts = page.locator('.toasts');
    this.canvas = new Canvas(page);
  }

  /** Opens the page, with the fields of a link such as `{ a, b, op }`. Once it is open, only the link changes. */
  async open(fields: Record<string, string> = {}): Promise<void> {
    const link = Object.entries(fields).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
    await this.page.goto(link.length > 0 ? `./#${link.join('&')}` : './');
    await this.ready();
  }

  /** Waits until the page has started and its editors have loaded, as after a reload. */
  async ready(): Promise<void> {
    await expect(this.page.locator('html[data-ready]')).toBeAttached();
    await expect(this.page.locator('.plain-editor')).toHaveCount(0);
    await this.settled();
  }

  /** Waits until A and B have been read and checked, and the canvas is painted. */
  async settled(): Promise<void> {
    await expect(this.page.locator('[aria-busy=true]')).toHaveCount(0);
    await this.canvas.settled();
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Opens a menu by the name of its button, and chooses an item. */
  async choose(menu: string, item: string | RegExp): Promise<void> {
    await this.button(menu).click();
    await this.page.getByRole('menu').getByText(item, { exact: true }).click();
    await expect(this.page.getByRole('menu')).toHaveCount(0);
  }

  async showTab(name: string): Promise<void> {
    await this.page.getByRole('tab', { name }).click();
  }

  clipboard(): Promise<string> {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** Pastes on the page, or over all the text of a pane. */
  async paste(text: string, into?: 'a' | 'b'): Promise<void> {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    if (into) await this.selectText(into);
    else await this.canvas.element.focus();
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  /** Puts the caret in a pane, with all of its text selected. */
  async selectText(name: 'a' | 'b'): Promise<void> {
    await this[name].getByRole('textbox').focus();
    await this.page.keyboard.press('ControlOrMeta+A');
  }

  async drop(...files: TestFile[]): Promise<void> {
    const encoded = files.map((file) =>
      typeof file === 'string'
        ? [basename(file), readFileSync(file).toString('base64')]
        : [file.name, Buffer.from(file.bytes).toString('base64')],
    );
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const data = new DataTransfer();
      for (const [name, base64] of entries) {
        data.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
      }
      return data;
    }, encoded);
    for (const type of ['dragenter', 'dragover', 'drop'])
      await this.canvas.element.dispatchEvent(type, { dataTransfer });
  }

  /** The text on show in a pane, on one line. An editor shows only what fits, so this is for short texts. */
  async text(name: 'a' | 'b'): Promise<string> {
    const shown = await this[name].locator('.view-line, .plain-editor').evaluateAll((lines: HTMLElement[]) =>
      lines
        .sort((p, q) => p.offsetTop - q.offsetTop)
        .map((line) => (line instanceof HTMLTextAreaElement ? line.value : line.textContent))
        .join(''),
    );
    return shown.replace(/\s+/g, ' ').trim();
  }

  async expectText(name: 'a' | 'b', text: string | RegExp): Promise<void> {
    const shown = expect.poll(() => this.text(name), { intervals: [25, 50, 100] });
    await (typeof text === 'string' ? shown.toBe(text) : shown.toMatch(text));
  }
}
