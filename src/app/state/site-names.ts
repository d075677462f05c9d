import { partAt } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import type { Site } from './pointing.ts';

const MOST_NAMED = 4;

function abridged(names: readonly string[], separator: string): string {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(separator) + (rest > 0 ? ` and ${rest.toLocaleString('en-US')} more` : '');
}

function runsOf(vertices: readonly number[]): string[] {
  const runs: string[] = [];
  for (let start = 0, end = 1; start < vertices.length; start = end++) {
    while (vertices[end] === vertices[end - 1] + 1) end++;
    runs.push(end - start > 1 ? `${vertices[start]}–${vertices[end - 1]}` : `${vertices[start]}`);
  }
  return runs;
}

/** Names the sites of one ring, line or point: `part 2, hole 1, vertices 3–4, 7`. */
function describeRing(g: Geometry, sites: readonly Site[]): string {
  const [{ part, ring }] = sites;
  const type = partAt(g, part)?.type;
  const runs = sites.flatMap(({ vertices }) => runsOf(vertices));
  const noun = runs.length === 1 && sites[0].vertices.length === 1 ? 'vertex' : 'vertices';
  const words = [
    part.length > 0 && `part ${part.join('.')}`,
    type === 'Polygon' && (ring === 0 ? 'shell' : `hole ${ring}`),
    runs.length > 0 && type !== 'Point' && `${noun} ${abridged(runs, ', ')}`,
  ].filter(Boolean);
  return words.join(', ') || (type === 'Point' ? 'the point' : 'the line');
}

/** Names places in a geometry: `Shell, vertices 0–1; hole 2`. */
export function describeSites(g: Geometry, sites: readonly Site[]): string {
  const rings = new Map<string, Site[]>();
  for (const site of sites) {
    const key = `${site.part}/${site.ring}`;
    rings.set(key, [...(rings.get(key) ?? []), site]);
  }
  const text = abridged(
    Array.from(rings.values(), (ofRing) => describeRing(g, ofRing)),
    '; ',
  );
  return text.charAt(0).toUpperCase() + text.slice(1);
}
