import { sequence } from '../../geometry/sequence.ts';
import { LineworkBuilder } from '../../kernel/linework.ts';
import { WindingLocator } from '../../kernel/winding-locator.ts';
import { segmentDistance } from '../distance/facets.ts';
import type { Shortcut, Thinning } from './thinning.ts';

/** The region between a shortcut and the stretch that it stands for. Once it is split, finer ones take its place. */
export class Detour {
  readonly thinning: Thinning;
  readonly shortcut: Shortcut;
  /** X and Y of the kept vertices that are near, but not in the way. A finer shortcut might sweep over them. */
  readonly near: number[] = [];
  /** The region lies within this distance of the chord, with enough to spare that rounding cannot hide a vertex. */
  readonly reach: number;
  finer: Detour[] | undefined;
  private locator: WindingLocator | undefined;

  constructor(thinning: Thinning, shortcut: Shortcut) {
    this.thinning = thinning;
    this.shortcut = shortcut;
    const { values, dimension } = thinning.path;
    const i = shortcut.from * dimension;
    const j = shortcut.to * dimension;
    const extent = Math.abs(values[j] - values[i]) + Math.abs(values[j + 1] - values[i + 1]);
    this.reach = shortcut.deviation * (1 + 1e-9) + 8 * Number.EPSILON * extent;
  }

  /** Whether (x, y) is within reach, and is not one of the chord's ends. */
  isNear(x: number, y: number): boolean {
    const { values, dimension } = this.thinning.path;
    const i = this.shortcut.from * dimension;
    const j = this.shortcut.to * dimension;
    if ((x === values[i] && y === values[i + 1]) || (x === values[j] && y === values[j + 1])) return false;
    return segmentDistance(values[i], values[i + 1], values[j], values[j + 1], x, y) <= this.reach;
  }

  /** Whether (x, y) is in the region or on its edge. */
  sweeps(x: number, y: number): boolean {
    if (!this.locator) {
      const { values, dimension, layout } = this.thinning.path;
      const { from, to } = this.shortcut;
      const outline = new LineworkBuilder(to - from + 2);
      outline.addPath(sequence(values.subarray(from * dimension, (to + 1) * dimension), layout), true);
      this.locator = new WindingLocator(outline, [1]);
    }
    return this.locator.winding(x, y) !== 0 || this.locator.touched;
  }

  /** Keeps the farthest vertex, and gives the indices of all that are newly kept. */
  split(): number[] {
    const { from, to, farthest } = this.shortcut;
    const shortcuts: Shortcut[] = [];
    this.thinning.cover(from, farthest, shortcuts);
    this.thinning.cover(farthest, to, shortcuts);
    this.finer = shortcuts.map((shortcut) => new Detour(this.thinning, shortcut));
    this.locator = undefined;
    const kept: number[] = [];
    for (let vertex = from, next = 0; vertex < to; ) {
      vertex = shortcuts.at(next)?.from === vertex ? shortcuts[next++].to : vertex + 1;
      if (vertex < to) kept.push(vertex);
    }
    return kept;
  }
}

/** The detours that stand in the end, in order. */
export function standing(detours: readonly Detour[]): Detour[] {
  const found: Detour[] = [];
  const stack = detours.toReversed();
  for (let detour = stack.pop(); detour; detour = stack.pop()) {
    if (!detour.finer) found.push(detour);
    else for (let i = detour.finer.length - 1; i >= 0; i--) stack.push(detour.finer[i]);
  }
  return found;
}
