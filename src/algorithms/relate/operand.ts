import { type Envelope, emptyEnvelope, extendEnvelope, mergeEnvelopes } from '../../geometry/envelope.ts';
import { nonFiniteVertexError } from '../../geometry/operands.ts';
import type { Geometry } from '../../geometry/types.ts';
import { type Components, componentsOf } from '../../kernel/components.ts';
import type { Crossing } from '../../kernel/crossing.ts';
import { pathOf, rangeEnvelope } from '../../kernel/linework.ts';
import { completeEntries, PAIR_LIMITS } from '../../kernel/pair-limits.ts';
import { PointTable } from '../../kernel/point-table.ts';
import { BOUNDARY, EXTERIOR, INTERIOR, type Location } from '../../kernel/ring-location.ts';
import { pairsWithin } from '../../kernel/segment-pairs.ts';
import type { SegmentTree } from '../../kernel/segment-tree.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { WindingLocator } from '../../kernel/winding-locator.ts';
import { type BoundaryRule, isBoundary } from '../validity/boundary-rule.ts';
import { Probes } from './probes.ts';
import { Spokes } from './spokes.ts';

const NOWHERE = emptyEnvelope();
const spokes = new Spokes();

/** A geometry as relate sees it. Indexes are made when first needed, and kept, which is all that preparing is. */
export class Operand {
  readonly components: Components;
  /** The lines, and then the rings. */
  readonly paths: WeightedPaths;
  readonly locator: WindingLocator;
  readonly pointBox: Envelope;
  readonly lineBox: Envelope;
  readonly areaBox: Envelope;
  readonly box: Envelope;
  /** The highest dimension among the parts that are not empty, or -1. */
  readonly dimension: number;
  /**
   * Whether polygons may overlap each other or lines, as in a collection. If not, each ring is taken to have the
   * inside on one side and the outside on the other, and the operand's meetings with itself are never sought.
   */
  readonly isTangled: boolean;
  /** Whether its meetings with another have been sought before. From the second time on, its tree pays. */
  isUsed = false;
  private readonly rule: BoundaryRule;
  private ownProbes: Probes | undefined;
  private ownPairs: number[] | undefined;
  private pointTable: PointTable | undefined;
  private ends: { readonly table: PointTable; readonly counts: Int32Array } | undefined;
  private endsOnBoundary = -1;

  constructor(g: Geometry, rule: BoundaryRule) {
    const components = componentsOf(g);
    const { points, lines, polygons } = components;
    const paths = new WeightedPaths(components.pathVertices);
    paths.addLines(lines);
    const lineVertices = paths.count;
    paths.addPolygons(polygons);
    this.components = components;
    this.paths = paths;
    this.locator = new WindingLocator(paths, paths.weights);
    this.rule = rule;
    this.pointBox = points.length === 0 ? NOWHERE : emptyEnvelope();
    for (const point of points) {
      const { values } = point;
      if (values[0] * 0 + values[1] * 0 !== 0) throw nonFiniteVertexError(values[0], values[1]);
      extendEnvelope(this.pointBox, point);
    }
    this.lineBox = lines.length === 0 ? NOWHERE : rangeEnvelope(paths.xy, 0, lineVertices);
    this.areaBox = polygons.length === 0 ? NOWHERE : rangeEnvelope(paths.xy, lineVertices, paths.count);
    const isOnlyArea = points.length + lines.length === 0;
    this.box = isOnlyArea ? this.areaBox : mergeEnvelopes(mergeEnvelopes(this.pointBox, this.lineBox), this.areaBox);
    this.dimension = polygons.length > 0 ? 2 : lines.length > 0 ? 1 : points.length > 0 ? 0 : -1;
    this.isTangled = g.type === 'GeometryCollection' && polygons.length > 0;
  }

  get tree(): SegmentTree {
    return this.locator.tree;
  }

  get probes(): Probes {
    this.ownProbes ??= new Probes(this.components, this.paths);
    return this.ownProbes;
  }

  /** The entries of the pairs of its own segments that meet. */
  get selfPairs(): number[] {
    this.ownPairs ??= completeEntries(pairsWithin(this.tree, PAIR_LIMITS));
    return this.ownPairs;
  }

  /** How many ends of lines are on the boundary. */
  get boundaryEnds(): number {
    if (this.endsOnBoundary >= 0) return this.endsOnBoundary;
    const { xy, starts } = this.paths;
    this.endsOnBoundary = 0;
    for (let end = 0; end < 2 * this.components.lines.length; end++) {
      const v = starts[(end + 1) >> 1] - (end & 1);
      if (this.locateOnPath(xy[2 * v], xy[2 * v + 1]) === BOUNDARY) this.endsOnBoundary++;
    }
    return this.endsOnBoundary;
  }

  /** Polygons decide before lines, and lines before points. */
  locate(x: number, y: number): Location {
    const { box } = this;
    if (!(x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY)) return EXTERIOR;
    if (this.dimension > 0) {
      const { locator } = this;
      const winding = locator.winding(x, y);
      if (locator.touched) return this.locateOnPath(x, y);
      if (winding !== 0) return INTERIOR;
    }
    return this.hasPoint(x, y) ? INTERIOR : EXTERIOR;
  }

  /** The location of a point that is known to be on a line or a ring. */
  locateOnPath(x: number, y: number): Location {
    if (!this.isTangled) return this.dimension === 2 ? BOUNDARY : this.locateOnLine(x, y);
    spokes.clear();
    spokes.addAt(this.paths, this.tree, 0, x, y);
    spokes.windings[0] = this.locator.winding(x, y);
    spokes.turn();
    return this.locateNode(spokes, 0, x, y);
  }

  /** The location of the point that the spokes have just turned round, in which this is the given operand. */
  locateNode({ areaLocations, onLine }: Spokes, operand: number, x: number, y: number): Location {
    if (areaLocations[operand] !== EXTERIOR) return areaLocations[operand];
    if (onLine[operand]) return this.locateOnLine(x, y);
    return this.hasPoint(x, y) ? INTERIOR : EXTERIOR;
  }

  /** The winding just west of a true crossing, a hair above it. Whole paths further west add nothing. */
  windingAtCrossing(at: Crossing): number {
    const { paths } = this;
    const { xy } = paths;
    const { boxes, first, last, leafCount, firstGroup, root } = this.tree;
    const under = (node: number, isWhole: boolean): number => {
      const b = 4 * node;
      if (boxes[b] > at.x || boxes[b + 1] > at.y || boxes[b + 3] < at.y || (isWhole && boxes[b + 2] < at.x)) return 0;
      if (node >= leafCount) return under(first[node], node >= firstGroup) + under(last[node], node >= firstGroup);
      let winding = 0;
      for (let s = first[node]; s < last[node]; s++) {
        const goesDown = at.compare(1, xy[2 * s + 1]) < 0;
        if (goesDown === at.compare(1, xy[2 * s + 3]) < 0) continue;
        const side = Math.sign(at.side(xy[2 * s], xy[2 * s + 1], xy[2 * s + 2], xy[2 * s + 3]));
        if (side === (goesDown ? 1 : -1)) winding += side * paths.weights[pathOf(paths, s)];
      }
      return winding;
    };
    return root < 0 ? 0 : under(root, true);
  }

  /** The location, by the boundary rule, of a point that is on a line and in no polygon. */
  locateOnLine(x: number, y: number): Location {
    if (!this.ends) {
      const { xy, starts } = this.paths;
      const total = 2 * this.components.lines.length;
      this.ends = { table: new PointTable(total), counts: new Int32Array(total) };
      for (let end = 0; end < total; end++) {
        const v = starts[(end + 1) >> 1] - (end & 1);
        this.ends.counts[this.ends.table.add(xy[2 * v], xy[2 * v + 1])]++;
      }
    }
    const end = this.ends.table.find(x, y);
    return end >= 0 && isBoundary(this.rule, this.ends.counts[end]) ? BOUNDARY : INTERIOR;
  }

  /** Whether one of its points is there. */
  hasPoint(x: number, y: number): boolean {
    const { points } = this.components;
    if (points.length < 2) return points.length === 1 && points[0].values[0] === x && points[0].values[1] === y;
    if (!this.pointTable) {
      this.pointTable = new PointTable(points.length);
      for (const { values } of points) this.pointTable.add(values[0], values[1]);
    }
    return this.pointTable.find(x, y) >= 0;
  }
}
