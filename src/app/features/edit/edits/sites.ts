import { sequenceLength } from '../../../../geometry/sequence.ts';
import { forEachSequence } from '../../../../geometry/traversal.ts';
import type { Geometry, PartPath, Primitive, Sequence } from '../../../../geometry/types.ts';
import { repeatsStart } from '../../../canvas/vertices.ts';
import type { Site } from '../../../state/pointing.ts';

/** Some vertices of one sequence, by index. */
export interface VertexSet extends Iterable<number> {
  readonly size: number;
  has(vertex: number): boolean;
}

function allVertices(size: number): VertexSet {
  return { size, has: (vertex) => vertex >= 0 && vertex < size, [Symbol.iterator]: () => Array(size).keys() };
}

/** Gives the chosen vertices of a sequence, or undefined if it has none. */
export type Chosen = (coordinates: Sequence, owner: Primitive, ring: number, path: PartPath) => VertexSet | undefined;

/** Looks sites up by their place. The two ends of a closed ring are one vertex, so either chooses both. */
export function chooser(sites: readonly Site[]): Chosen {
  const byPlace = new Map(sites.map(({ part, ring, vertices }) => [`${part}/${ring}`, vertices]));
  return (coordinates, owner, ring, path) => {
    const vertices = byPlace.get(`${path}/${ring}`);
    if (!vertices) return undefined;
    const count = sequenceLength(coordinates);
    if (vertices.length === 0) return allVertices(count);
    const chosen = new Set(vertices);
    if (repeatsStart(coordinates, owner) && (chosen.has(0) || chosen.has(count - 1))) chosen.add(0).add(count - 1);
    return chosen;
  };
}

/** Visits the X and Y of the vertices of some sites, a ring's closing one left out. */
export function forEachPosition(g: Geometry, sites: readonly Site[], visit: (x: number, y: number) => void): void {
  const chosenIn = chooser(sites);
  forEachSequence(g, (coordinates, owner, ring, path) => {
    const { values, dimension } = coordinates;
    const closing = repeatsStart(coordinates, owner) ? sequenceLength(coordinates) - 1 : -1;
    for (const vertex of chosenIn(coordinates, owner, ring, path) ?? []) {
      if (vertex !== closing) visit(values[vertex * dimension], values[vertex * dimension + 1]);
    }
  });
}

/** All the rings, lines and points of one part, or of the whole geometry. */
export function sitesOfPart(g: Geometry, part: PartPath = []): Site[] {
  const sites: Site[] = [];
  forEachSequence(g, (_, __, ring, path) => {
    if (part.every((index, level) => path[level] === index)) sites.push({ part: [...path], ring, vertices: [] });
  });
  return sites;
}

export interface VertexPlace {
  readonly part: PartPath;
  readonly ring: number;
  readonly vertex: number;
}

export function includesVertex(sites: readonly Site[], { part, ring, vertex }: VertexPlace): boolean {
  const site = sites.find((other) => other.ring === ring && `${other.part}` === `${part}`);
  return site !== undefined && (site.vertices.length === 0 || site.vertices.includes(vertex));
}

/** Gathers vertices into sites. */
export function sitesOfVertices(places: readonly VertexPlace[]): Site[] {
  const sites = new Map<string, { part: PartPath; ring: number; vertices: number[] }>();
  for (const { part, ring, vertex } of places) {
    const site = sites.get(`${part}/${ring}`) ?? { part, ring, vertices: [] };
    site.vertices.push(vertex);
    sites.set(`${part}/${ring}`, site);
  }
  return Array.from(sites.values(), (site) => ({ ...site, vertices: site.vertices.sort((p, q) => p - q) }));
}

/** The sites with one more vertex, or without it if they hold it. Whole rings and lines are let go. */
export function toggleVertex(sites: readonly Site[], place: VertexPlace): Site[] {
  const held = sites.flatMap(({ part, ring, vertices }) => vertices.map((vertex) => ({ part, ring, vertex })));
  const others = held.filter((other) => !includesVertex(sitesOfVertices([place]), other));
  return sitesOfVertices(others.length < held.length ? others : [...held, place]);
}
