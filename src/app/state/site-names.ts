import { partAt } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import type { Site } from './pointing.ts';

const MOST_NAMED = 4;

function abridged(names: readonly string[], separator: string): string {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(separator) + (rest > 0 ? ` and ${rest.toLocaleString('en-US')} more` : '');
}

/** `vertex 3`, `vertices 0–2, 7`. */
function describeVertices(vertices: readonly number[]): string {
  const runs: string[] = [];
  for (let start = 0, end = 1; start < vertices.length; start = end++) {
    while (vertices[end] === vertices[end - 1] + 1) end++;
    runs.push(end - start > 1 ? `${vertices[start]}–${vertices[end - 1]}` : `${vertices[start]}`);
  }
  return `${vertices.length === 1 ? 'vertex' : 'vertices'} ${abridged(runs, ', ')}`;
}

/** `part 2, hole 1, vertices 3–4`. */
function describeSite(g: Geometry, { part, ring, vertices }: Site): string {
  const type = partAt(g, part)?.type;
  const words = [
    part.length > 0 && `part ${part.join('.')}`,
    type === 'Polygon' && (ring === 0 ? 'shell' : `hole ${ring}`),
    vertices.length > 0 && type !== 'Point' && describeVertices(vertices),
  ].filter(Boolean);
  return words.join(', ') || (type === 'Point' ? 'the point' : 'the line');
}

/** Names places in a geometry: `Shell, vertices 0–1; hole 2`. */
export function describeSites(g: Geometry, sites: readonly Site[]): string {
  const text = abridged(
    sites.map((site) => describeSite(g, site)),
    '; ',
  );
  return text.charAt(0).toUpperCase() + text.slice(1);
}
