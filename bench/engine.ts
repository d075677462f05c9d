import type { Geometry } from '../src/index.ts';

/** What the jobs ask of an engine whose geometries are of type `G`. */
export interface Engine<G> {
  readonly name: string;
  /** The engine's own copy of a geometry, with nothing cached. */
  load(g: Geometry): G;
  /** Frees all that was loaded or made. */
  release(): void;
  readWkt(text: string): G;
  writeWkt(g: G): string;
  isValid(g: G): boolean;
  intersection(a: G, b: G): G;
  unaryUnion(g: G): G;
  buffer(g: G, distance: number): G;
  relate(a: G, b: G): string;
  /** Prepares the geometry, and gives a test of whether it contains a point. */
  pointTest(g: G): (x: number, y: number) => boolean;
  simplify(g: G, tolerance: number): G;
  area(g: G): number;
}

/** A job loads its inputs and gives the work to be timed, which gives a way to sum up its answers afterwards. */
export interface Job {
  readonly name: string;
  /** By what share the engines' sums may differ. */
  readonly tolerance: number;
  setUp<G>(engine: Engine<G>): () => () => number;
}

export function sum<T>(items: readonly T[], measure: (item: T) => number): number {
  return items.reduce((total, item) => total + measure(item), 0);
}

/** A number that changes with any character of the texts. */
export function checksum(texts: readonly string[]): number {
  let hash = 0;
  for (const text of texts)
    for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
  return hash;
}
