// Shrinks a geometry by leaving things out: parts, then holes, then vertices. What is left keeps its form: a closed
// ring stays closed, and no ring or line gets too few vertices, which would be a new fault.

import { collectionOf } from '../../formats/assemble.ts';
import { linearRing, lineString, polygon } from '../../geometry/constructors.ts';
import { isClosed, sequence, sequenceLength } from '../../geometry/sequence.ts';
import { isCollection } from '../../geometry/traversal.ts';
import type { Collection, Geometry, Polygon, Sequence } from '../../geometry/types.ts';
import { orient } from '../../kernel/orientation.ts';
import { dropRuns, type Trials } from './trial.ts';

/** Tries something in the place of what is being shrunk. */
type Attempt<T> = (candidate: T) => Trials<boolean>;

/** Below this many vertices, dropping runs is quick enough without thinning first. */
const THIN_ABOVE = 16;

/** With `vertices` false, only whole parts and holes go. */
export function* shrinkStructure(g: Geometry, attempt: Attempt<Geometry>, vertices: boolean): Trials<Geometry> {
  if (isCollection(g)) return yield* shrinkCollection(g, attempt, vertices);
  if (g.type === 'Polygon') return yield* shrinkPolygon(g, attempt, vertices);
  if (g.type === 'Point' || !vertices) return g;
  const make = g.type === 'LinearRing' ? linearRing : lineString;
  const kept = yield* shrinkSequence(g.coordinates, g.type === 'LinearRing', (coordinates) =>
    attempt(make(coordinates)),
  );
  return kept === g.coordinates ? g : make(kept);
}

function* shrinkCollection(g: Collection, attempt: Attempt<Geometry>, vertices: boolean): Trials<Geometry> {
  function* attemptParts(parts: readonly Geometry[]): Trials<boolean> {
    const collection = collectionOf(g.type, parts, g.layout);
    return collection !== undefined && (yield* attempt(collection));
  }
  const parts = [...(yield* dropRuns<Geometry>(g.parts, 1, attemptParts))];
  if (parts.length === 1 && (yield* attempt(parts[0]))) return yield* shrinkStructure(parts[0], attempt, vertices);
  for (const i of parts.keys()) {
    parts[i] = yield* shrinkStructure(parts[i], (part) => attemptParts(parts.with(i, part)), vertices);
  }
  return collectionOf(g.type, parts, g.layout) ?? g;
}

function* shrinkPolygon(g: Polygon, attempt: Attempt<Geometry>, vertices: boolean): Trials<Geometry> {
  const [shell, ...holes] = g.rings;
  if (!shell) return g;
  const rings = [shell, ...(yield* dropRuns(holes, 0, (kept) => attempt(polygon([shell, ...kept]))))];
  // A fault of one hole alone shows as well without the shell.
  if (rings.length === 2 && (yield* attempt(polygon([rings[1]])))) rings.shift();
  for (let i = rings.length - 1; vertices && i >= 0; i--) {
    rings[i] = yield* shrinkSequence(rings[i], true, (ring) => attempt(polygon(rings.with(i, ring))));
  }
  return polygon(rings);
}

function isFlat({ values, dimension }: Sequence): boolean {
  let second: number = dimension;
  while (second < values.length && values[second] === values[0] && values[second + 1] === values[1])
    second += dimension;
  for (let i = second + dimension; i < values.length; i += dimension) {
    if (orient(values[0], values[1], values[second], values[second + 1], values[i], values[i + 1]) !== 0) return false;
  }
  return true;
}

function* shrinkSequence(source: Sequence, isRing: boolean, attempt: Attempt<Sequence>): Trials<Sequence> {
  const { values, dimension, layout } = source;
  const closes = isRing && isClosed(source) && sequenceLength(source) > 1;
  const count = sequenceLength(source) - (closes ? 1 : 0);
  const mayBeFlat = !isRing || isFlat(source);
  const pick = (indices: readonly number[]): Sequence => {
    const picked = new Float64Array((indices.length + (closes ? 1 : 0)) * dimension);
    for (let i = 0; i < picked.length; i++) {
      picked[i] = values[indices[Math.floor(i / dimension) % indices.length] * dimension + (i % dimension)];
    }
    return sequence(picked, layout);
  };
  function* attemptVertices(indices: readonly number[]): Trials<boolean> {
    const candidate = pick(indices);
    return (mayBeFlat || !isFlat(candidate)) && (yield* attempt(candidate));
  }

  let kept: readonly number[] = Array.from({ length: count }, (_, i) => i);
  // Every other vertex can often go where no long run can, since that keeps the outline.
  while (kept.length > THIN_ABOVE) {
    const thinned = kept.filter((_, i) => i % 2 === 0 || i === kept.length - 1);
    if (!(yield* attemptVertices(thinned))) break;
    kept = thinned;
  }
  kept = yield* dropRuns(kept, isRing ? 3 : 2, attemptVertices);
  return kept.length === count ? source : pick(kept);
}
