import { sequence } from '../../geometry/sequence.ts';
import type { Sequence } from '../../geometry/types.ts';
import { LineworkBuilder } from '../../kernel/linework.ts';
import { WindingLocator } from '../../kernel/winding-locator.ts';
import { segmentDistance } from '../distance/facets.ts';
import type { Shortcut, Thinning } from './thinning.ts';

/** A shortcut's stretch lies within this distance of its chord, with enough to spare that rounding cannot hide a vertex. */
export function reachOf({ values, dimension }: Sequence, { from, to, deviation }: Shortcut): number {
  const i = from * dimension;
  const j = to * dimension;
  const extent = Math.abs(values[j] - values[i]) + Math.abs(values[j + 1] - values[i + 1]);
  return deviation * (1 + 1e-9) + 8 * Number.EPSILON * extent;
}

/** The region between a shortcut and the stretch that it stands for. Once it is split, finer ones take its place. */
export class Detour {
  readonly thinning: Thinning;
  readonly shortcut: Shortcut;
  /** X and Y of the kept vertices that are near, but not in the way. A finer shortcut might sweep over them. */
  readonly near: number[] = [];
  readonly reach: number;
  finer: Detour[] | undefined;
  private locator: WindingLocator | undefined;

  constructor(thinning: Thinning, shortcut: Shortcut) {
    this.thinning = thinning;
    this.shortcut = shortcut;
    this.reach = reachOf(thinning.path, shortcut);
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

/** The detours of shortcuts. Nothing comes near most shortcuts, so each is made when it is first asked for. */
export class Detours {
  private readonly known = new Map<Shortcut, Detour>();
  private readonly refined = new Set<Thinning>();

  of(thinning: Thinning, shortcut: Shortcut): Detour {
    const detour = this.known.get(shortcut) ?? new Detour(thinning, shortcut);
    this.known.set(shortcut, detour);
    return detour;
  }

  /** As `Detour.split`. */
  split(detour: Detour): number[] {
    const kept = detour.split();
    for (const finer of detour.finer ?? []) this.known.set(finer.shortcut, finer);
    this.refined.add(detour.thinning);
    return kept;
  }

  /** Gives each thinning the finer shortcuts in place of those that were split. */
  apply(): void {
    for (const thinning of this.refined) {
      const standing: Shortcut[] = [];
      const stack = thinning.shortcuts.toReversed();
      for (let shortcut = stack.pop(); shortcut; shortcut = stack.pop()) {
        const finer = this.known.get(shortcut)?.finer;
        if (!finer) standing.push(shortcut);
        else for (let i = finer.length - 1; i >= 0; i--) stack.push(finer[i].shortcut);
      }
      thinning.shortcuts = standing;
    }
    this.refined.clear();
  }
}
