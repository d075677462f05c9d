import { pathOf, vertexTotal } from '../../kernel/linework.ts';
import { compareDirections } from '../../kernel/orientation.ts';
import { onSegment } from '../../kernel/segments.ts';
import { SWEEP_STEPS_PER_VERTEX } from '../../kernel/sweep-queries.ts';
import { WindingLocator } from '../../kernel/winding-locator.ts';
import type { ProblemKind } from './problem.ts';
import { ofPart, type Report, sentence } from './report.ts';
import type { RingSet } from './ring-set.ts';
import { soundlyNested } from './sound-nesting.ts';

/** Checks that holes are in their shell and not in each other, and that no part is in another. */
export class NestingChecker {
  /** The holes that were reported. They bound no interior, so their touches cut none. */
  readonly misplaced = new Set<number>();
  private readonly rings: RingSet;
  private readonly report: Report;
  private readonly locator: WindingLocator;
  private steps = 0;

  constructor(rings: RingSet, report: Report) {
    this.rings = rings;
    this.report = report;
    this.locator = new WindingLocator(rings.linework, new Array<number>(rings.sources.length).fill(1), rings.tree);
  }

  check(): void {
    const { rings } = this;
    const { sources } = rings;
    const budget = SWEEP_STEPS_PER_VERTEX * vertexTotal(rings.linework);
    let sound: Uint8Array | undefined;
    for (let ring = 0, shell = -1; ring < sources.length && !this.report.full; ring++) {
      // Each ring is compared with all whose boxes cover it, and in a deep nest those are many.
      if (this.steps + this.locator.steps > budget && !rings.hasEntangled) sound ??= soundlyNested(rings);
      if (sources[ring].role === 'shell') shell = ring;
      if (sound?.[ring]) continue;
      if (ring === shell) this.checkShell(ring);
      else this.checkHole(ring, sources[shell]?.polygon === sources[ring].polygon ? shell : undefined);
    }
  }

  private checkHole(hole: number, shell: number | undefined): void {
    const { rings } = this;
    if (shell !== undefined && !rings.areEntangled(hole, shell) && !this.isInside(hole, shell)) {
      this.misplaced.add(hole);
      this.add('hole-outside-shell', hole, shell, () =>
        this.isInside(shell, hole)
          ? `${rings.name(hole)} surrounds its shell instead of lying inside it`
          : `${rings.name(hole)} lies outside its shell`,
      );
      return;
    }
    const { polygon } = rings.sources[hole];
    const holder = this.covering(hole).find(
      (other) =>
        other !== shell &&
        rings.sources[other].polygon === polygon &&
        !rings.areEntangled(hole, other) &&
        this.isInside(hole, other) &&
        // A hole round the whole shell is that one's fault, not a fault of every hole within.
        !(shell !== undefined && !rings.areEntangled(shell, other) && this.isInside(shell, other)),
    );
    if (holder === undefined) return;
    this.misplaced.add(hole);
    this.add('nested-holes', hole, holder, () => `${rings.name(hole)} lies inside hole ${rings.sources[holder].ring}`);
  }

  private checkShell(shell: number): void {
    const { rings } = this;
    const { sources } = rings;
    const candidates = this.covering(shell).filter((other) => sources[other].polygon !== sources[shell].polygon);
    for (let i = 0; i < candidates.length; i++) {
      const other = candidates[i];
      if (sources[other].role !== 'shell' || rings.areEntangled(shell, other)) continue;
      let inHole = false;
      for (let j = i + 1; !inHole && sources[candidates[j]]?.polygon === sources[other].polygon; j++) {
        inHole = this.isInside(shell, candidates[j]);
      }
      if (inHole || !this.isInside(shell, other) || this.crossesHoleOf(shell, other)) continue;
      const text = `${ofPart(sources[shell]).slice(4)} lies inside ${ofPart(sources[other]).slice(4)}`;
      this.add('nested-shells', shell, other, () => text);
      return;
    }
  }

  private crossesHoleOf(ring: number, shell: number): boolean {
    const { sources } = this.rings;
    return [...(this.rings.entangledWith(ring) ?? [])].some(
      (other) => sources[other].polygon === sources[shell].polygon,
    );
  }

  private add(kind: ProblemKind, ring: number, other: number, text: () => string): void {
    const { rings } = this;
    this.report.add(() => ({
      kind,
      at: rings.position(rings.linework.starts[ring]),
      message: sentence(text()),
      sites: [rings.wholeRing(ring), rings.wholeRing(other)],
    }));
  }

  /** The other rings whose boxes cover this one's, in order. */
  private covering(ring: number): number[] {
    const { tree, linework } = this.rings;
    const own = tree.pathRoots[ring];
    const found: number[] = [];
    const pending = [tree.root];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (node === own || !this.boxCovers(node, own)) continue;
      this.steps++;
      if (node >= tree.firstGroup) {
        pending.push(tree.first[node], tree.last[node]);
        continue;
      }
      while (node >= tree.leafCount) node = tree.first[node];
      found.push(pathOf(linework, tree.first[node]));
    }
    return found.length > 1 ? found.sort((a, b) => a - b) : found;
  }

  private boxCovers(outerNode: number, innerNode: number): boolean {
    const { boxes } = this.rings.tree;
    const i = 4 * outerNode;
    const j = 4 * innerNode;
    return (
      boxes[i] <= boxes[j] &&
      boxes[i + 1] <= boxes[j + 1] &&
      boxes[i + 2] >= boxes[j + 2] &&
      boxes[i + 3] >= boxes[j + 3]
    );
  }

  /** Whether a ring lies inside one that it does not cross, judged where its first edge sets out. */
  private isInside(inner: number, outer: number): boolean {
    const { locator } = this;
    const { xy, starts } = this.rings.linework;
    const { pathRoots } = this.rings.tree;
    if (!this.boxCovers(pathRoots[outer], pathRoots[inner])) return false;
    for (let v = starts[inner]; v < starts[inner + 1] - 1; v++) {
      const winding = locator.windingUnder(pathRoots[outer], xy[2 * v], xy[2 * v + 1]);
      if (!locator.touched) return (winding & 1) === 1;
    }
    // Every vertex is on the outer ring. Turn from the side whose winding is known to the first edge, counting the
    // outer ring's edges on the way.
    const [x, y, toX, toY] = xy.subarray(2 * starts[inner]);
    let crossings = locator.windingUnder(pathRoots[outer], x, y);
    for (let i = 2 * starts[outer]; i < 2 * starts[outer + 1] - 2; i += 2) {
      if (!onSegment(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], x, y)) continue;
      for (const end of [i, i + 2]) {
        if ((xy[end] !== x || xy[end + 1] !== y) && compareDirections(x, y, xy[end], xy[end + 1], toX, toY) < 0) {
          crossings++;
        }
      }
    }
    return (crossings & 1) === 1;
  }
}
