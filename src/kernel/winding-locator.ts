import { ClearRuns } from './clear-runs.ts';
import { Landmarks } from './landmarks.ts';
import { type Linework, pathOf, vertexTotal } from './linework.ts';
import { ON_SEGMENT, rayCrossing } from './ring-location.ts';
import { SegmentTree } from './segment-tree.ts';
import { SWEEP_STEPS_PER_VERTEX, type SweptWindings, sweepWindings } from './sweep-queries.ts';

/** A tree costs about this many scans to build, so it is built once that many have been made. */
const SCANS_BEFORE_TREE = 6;
const QUERIES_BEFORE_LANDMARKS = 64;
const FEWEST_INDEXED_VERTICES = 24;

/** Deep enough for any tree: 48 levels by place, and halving after that. */
const pending = new Int32Array(128);

/**
 * Winding numbers of points in weighted paths. A closed path adds its weight for each anticlockwise turn round the
 * point; a path of weight 0 need not be closed, and is only there to be touched. It starts by scanning, and builds a
 * tree and then a raster once it has been asked often enough for each to pay.
 */
export class WindingLocator {
  /** Whether the last point asked about lies on a path. If so, its winding is that just west of it, a hair above. */
  touched = false;
  /** How many nodes of the tree have been opened. */
  steps = 0;
  private readonly linework: Linework;
  private readonly weights: ArrayLike<number>;
  private queries = 0;
  private raster: { readonly runs: ClearRuns; readonly windings: Float64Array } | undefined;
  private index: SegmentTree | undefined;
  private landmarks: Landmarks | undefined;
  private foreseen: readonly number[] | undefined;
  private swept: SweptWindings | undefined;

  constructor(linework: Linework, weights: ArrayLike<number>, tree?: SegmentTree) {
    this.linework = linework;
    this.weights = weights;
    this.index = tree;
  }

  /** The index of the linework, which is made if there is none yet. */
  get tree(): SegmentTree {
    this.index ??= new SegmentTree(this.linework);
    return this.index;
  }

  /**
   * Names the points, as X and Y, that are about to be asked for. If they prove slow to find, as among nested rings,
   * one sweep finds them all.
   */
  foresee(points: readonly number[]): void {
    this.foreseen = points;
    this.steps = 0;
  }

  winding(x: number, y: number): number {
    const { linework, foreseen } = this;
    this.touched = false;
    if (foreseen && this.steps > SWEEP_STEPS_PER_VERTEX * (vertexTotal(linework) + foreseen.length / 2)) {
      this.swept = sweepWindings(linework, this.weights, foreseen);
      this.foreseen = undefined;
    }
    const place = this.swept ? this.swept.places.find(x, y) : -1;
    if (this.swept && place >= 0) {
      this.touched = this.swept.touched[place] === 1;
      return this.swept.windings[place];
    }
    if (this.raster) return this.lookUp(this.raster.runs, this.raster.windings, x, y);
    if ((++this.queries > SCANS_BEFORE_TREE && vertexTotal(linework) >= FEWEST_INDEXED_VERTICES) || this.index) {
      const { tree } = this;
      if (this.queries > 64 + tree.leafCount && tree.root >= 0) {
        const runs = new ClearRuns(tree);
        this.raster = { runs, windings: new Float64Array(runs.count).fill(Number.NaN) };
      }
      if (this.queries === QUERIES_BEFORE_LANDMARKS && tree.byPlace !== tree) {
        this.landmarks = new Landmarks(tree.byPlace, this.weights);
      }
      return this.search(x, y);
    }
    const { starts } = linework;
    let winding = 0;
    for (let path = 0; path + 1 < starts.length; path++) {
      winding += this.weights[path] * this.crossings(starts[path], starts[path + 1] - 1, x, y);
    }
    return winding;
  }

  /**
   * The winding in the paths under a node of the tree, such as one path's root. Only boxes that hold the point are
   * opened: what a stretch further west adds depends on its two ends alone.
   */
  windingUnder(root: number, x: number, y: number): number {
    const { boxes, first, last, leafCount, firstGroup } = this.tree;
    const { xy } = this.linework;
    this.touched = false;
    let winding = 0;
    pending[0] = root;
    for (let depth = root < 0 ? 0 : 1; depth > 0; ) {
      const node = pending[--depth];
      const b = 4 * node;
      if (boxes[b + 1] > y || boxes[b + 3] < y || boxes[b] > x) continue;
      this.steps++;
      let from = node;
      let rise = 0;
      if (boxes[b + 2] < x) {
        if (node >= firstGroup) continue;
        let to = node;
        while (from >= leafCount) from = first[from];
        while (to >= leafCount) to = last[to];
        rise = +(xy[2 * first[from] + 1] > y) - +(xy[2 * last[to] + 1] > y);
      } else if (node < leafCount) {
        rise = this.crossings(first[node], last[node], x, y);
      } else {
        pending[depth++] = first[node];
        pending[depth++] = last[node];
      }
      if (rise !== 0) winding += rise * this.weights[pathOf(this.linework, first[from])];
    }
    return winding;
  }

  private search(x: number, y: number): number {
    const { landmarks, tree } = this;
    const known = landmarks?.windingAt(x, y);
    if (known !== undefined) return known;
    const winding = this.windingUnder(tree.root, x, y);
    if (!this.touched) landmarks?.note(x, y, winding);
    return winding;
  }

  private lookUp(runs: ClearRuns, windings: Float64Array, x: number, y: number): number {
    const { boxes, root } = this.tree;
    const b = 4 * root;
    if (!(x >= boxes[b] && y >= boxes[b + 1] && x <= boxes[b + 2] && y <= boxes[b + 3])) return 0;
    const run = runs.at(x, y);
    if (run < 0) return this.search(x, y);
    if (Number.isNaN(windings[run])) windings[run] = this.search(x, y);
    return windings[run] | 0;
  }

  /** What the segments between two vertices of a path add to the winding, for a weight of 1. */
  private crossings(from: number, to: number, x: number, y: number): number {
    const { xy } = this.linework;
    let sum = 0;
    for (let i = 2 * from; i < 2 * to; i += 2) {
      if ((xy[i + 1] < y && xy[i + 3] < y) || (xy[i + 1] > y && xy[i + 3] > y)) continue;
      const crossing = rayCrossing(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], x, y);
      if (crossing === ON_SEGMENT) this.touched = true;
      else sum += crossing;
    }
    return sum;
  }
}
