import { expect, type Locator, type Page } from '@playwright/test';
import { frameOf, screenLeft, screenTop } from '../../src/app/canvas/frame.ts';
import { longitudeLatitude } from '../../src/app/canvas/projection.ts';
import type { View } from '../../src/app/canvas/view.ts';

/** A place in the data's coordinates (on the map: longitude and latitude), moved right and down by some pixels. */
export type Place = readonly [x: number, y: number, right?: number, down?: number];

/** The canvas, addressed by the data's coordinates. */
export class Canvas {
  readonly element: Locator;
  readonly #page: Page;
  readonly #picture: Locator;

  constructor(page: Page) {
    this.#page = page;
    this.element = page.getByRole('application', { name: 'Canvas' });
    this.#picture = page.locator('.canvas > canvas');
  }

  async settled(): Promise<void> {
    await this.#page.waitForFunction(() => document.querySelector('.canvas > canvas[data-settled]'));
  }

  /** The view that is painted. */
  async view(): Promise<View> {
    await this.settled();
    return JSON.parse((await this.#picture.getAttribute('data-view')) ?? '');
  }

  /** Where places are on the page, in pixels. */
  async locate(...places: Place[]): Promise<[x: number, y: number][]> {
    const { mode, camera, size } = await this.view();
    const frame = frameOf(camera, size);
    const corner = await this.#picture.evaluate((canvas) => canvas.getBoundingClientRect().toJSON());
    return places.map(([x, y, right = 0, down = 0]) => {
      const [u, v] = mode === 'map' ? longitudeLatitude.toMap(x, y) : [x, y];
      return [corner.left + screenLeft(frame, u, v) + right, corner.top + screenTop(frame, u, v) + down];
    });
  }

  async click(...places: Place[]): Promise<void> {
    for (const point of await this.locate(...places)) await this.#page.mouse.click(...point);
  }

  async hover(place: Place): Promise<void> {
    await this.#page.mouse.move(...(await this.locate(place))[0]);
  }

  /** Presses at the first place and moves through the others, without letting go. */
  async hold(...places: Place[]): Promise<void> {
    const [first, ...rest] = await this.locate(...places);
    await this.#page.mouse.move(...first);
    await this.#page.mouse.down();
    for (const point of rest) await this.#page.mouse.move(...point, { steps: 2 });
  }

  async drag(...places: Place[]): Promise<void> {
    await this.hold(...places);
    await this.#page.mouse.up();
  }

  /** The red, green, blue and alpha that are painted at a place. The base map is not part of it. */
  async pixel(place: Place): Promise<number[]> {
    const [point] = await this.locate(place);
    return this.#picture.evaluate((canvas: HTMLCanvasElement, [x, y]) => {
      const { left, top } = canvas.getBoundingClientRect();
      const at = [x - left, y - top].map((offset) => Math.floor(offset * devicePixelRatio));
      return [...(canvas.getContext('2d')?.getImageData(at[0], at[1], 1, 1).data ?? [])];
    }, point);
  }

  /** Whose colour is at a place: the nearest in hue, or `none` for the grey of the background, grid and layers. */
  async colorAt(place: Place): Promise<string> {
    const [red, green, blue, alpha] = await this.pixel(place);
    if (alpha === 0 || Math.max(red, green, blue) - Math.min(red, green, blue) < 16) return 'none';
    const names = ['a', 'b', 'result', 'problem', 'highlight'];
    const tokens = await this.#page.evaluate(
      (all) => all.map((name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`)),
      names,
    );
    const hue = ([r, g, b]: number[]): number => Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b);
    const likeness = tokens.map((token) =>
      Math.cos(hue([1, 3, 5].map((i) => Number.parseInt(token.slice(i, i + 2), 16))) - hue([red, green, blue])),
    );
    return names[likeness.indexOf(Math.max(...likeness))];
  }

  async expectColor(place: Place, color: string): Promise<void> {
    await expect.poll(() => this.colorAt(place), { intervals: [25, 50, 100], message: `at ${place}` }).toBe(color);
  }
}
