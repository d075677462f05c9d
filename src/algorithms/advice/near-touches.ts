import { lastAtMost } from '../../kernel/linework.ts';
import { PointTable } from '../../kernel/point-table.ts';
import { FacetTree } from '../distance/facet-tree.ts';
import { type Facets, facetDistance } from '../distance/facets.ts';
import { norm } from '../measure/length.ts';
import { positionText, sentence } from '../validity/report.ts';
import { nameOf } from '../validity/vertex-checks.ts';
import { type Advice, type AdviceFix, roughly } from './advice.ts';
import type { Outline } from './outline.ts';
import { isSpike } from './spikes.ts';

/** A gap is suspect under this fraction of the edges on both sides of it, so the measure follows the data's detail. */
const NEAR = 1e-4;
/** In a scribble, or a heap of copies, every edge is near every vertex. A search ends after this many, to stay linear. */
const MOST_VISITS = 128;

/** The edges of some outlines, numbered in a row. */
interface Edges {
  readonly facets: Facets;
  /** The first edge of each outline, and then their number. */
  readonly starts: readonly number[];
}

function edgesOf(outlines: readonly Outline[]): Edges {
  const starts = [0];
  for (const { edges } of outlines) starts.push(starts[starts.length - 1] + edges);
  const facets = new Float64Array(4 * starts[outlines.length]);
  let used = 0;
  for (const outline of outlines) {
    for (let edge = 0; edge < outline.edges; edge++) {
      facets[used++] = outline.x(edge);
      facets[used++] = outline.y(edge);
      facets[used++] = outline.x(edge + 1);
      facets[used++] = outline.y(edge + 1);
    }
  }
  return { facets, starts };
}

/** Whether an edge is near a corner of its own outline only by way of a short edge or a spike, which are listed as such. */
function isEcho(outline: Outline, corner: number, edge: number): boolean {
  if (edge === outline.step(corner, 1) || edge === outline.step(corner, -2)) return true;
  if (edge === outline.step(corner, 2) && isSpike(outline, outline.step(corner, 1))) return true;
  return edge === outline.step(corner, -3) && isSpike(outline, outline.step(corner, -1));
}

function describe(outline: Outline, corner: number, other: Outline, edge: number, end: number, gap: number): Advice {
  const at = outline.place(corner);
  const label = 'Make them touch';
  const fix: AdviceFix =
    end < 0
      ? { label, action: 'insert', site: other.edgeSite(edge), place: at }
      : { label, action: 'move', from: at, to: other.place(end) };
  const target = `${end < 0 ? 'an edge' : 'a vertex'} of ${other === outline ? 'its own' : nameOf(other)}`;
  return {
    kind: 'near-touch',
    at,
    message: sentence(`${nameOf(outline)} comes within ${roughly(gap)} of ${target}, at ${positionText(at)}`),
    sites: [outline.site(corner), other.edgeSite(edge)],
    // A ring that touched itself would be invalid.
    ...((other !== outline || outline.role === 'line') && { fix }),
  };
}

/** Vertices that miss an edge by a hair. Each place searches a tree of the edges once, for the nearest alone. */
export function* nearTouches(outlines: readonly Outline[], slivers: ReadonlySet<Outline>): Generator<Advice> {
  const { facets, starts } = edgesOf(outlines);
  const tree = new FacetTree(facets);
  /** The places that have searched, or that have been listed as the other side of a gap. */
  const seen = new PointTable(facets.length / 4 + outlines.length);
  const search = { limit: 0, facet: -1, gap: 0, visits: 0 };
  for (const [index, outline] of outlines.entries()) {
    let corner = 0;
    const visit = (facet: number): void => {
      const gap = facetDistance(facets, facet, outline.x(corner), outline.y(corner));
      if (++search.visits > MOST_VISITS) search.limit = -1;
      if (gap === 0 || gap >= search.limit) return;
      const edge = facet - starts[index];
      if (edge >= 0 && edge < outline.edges && (slivers.has(outline) || isEcho(outline, corner, edge))) return;
      search.limit = search.gap = gap;
      search.facet = facet;
    };
    for (; corner < outline.corners; corner++) {
      const [x, y] = outline.place(corner);
      const known = seen.count;
      if (seen.add(x, y) < known) continue;
      search.limit = NEAR * Math.max(outline.edgeLength(outline.step(corner, -1)), outline.edgeLength(corner));
      search.facet = -1;
      search.visits = 0;
      tree.searchPoint(x, y, search, visit);
      if (search.facet < 0) continue;
      const { facet, gap } = search;
      const otherIndex = lastAtMost(starts, facet);
      const [other, edge] = [outlines[otherIndex], facet - starts[otherIndex]];
      if (gap >= NEAR * other.edgeLength(edge)) continue;
      const toEnd = (end: number): number => norm(other.x(end) - x, other.y(end) - y);
      const end = [edge, edge + 1].find((candidate) => toEnd(candidate) <= 4 * gap) ?? -1;
      if (end >= 0) seen.add(other.x(end), other.y(end));
      yield describe(outline, corner, other, edge, end, end < 0 ? gap : toEnd(end));
    }
  }
}
