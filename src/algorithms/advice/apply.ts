import { editGeometry, mapVertices } from '../../geometry/editor.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { isClosed, reverseSequence, sequenceLength } from '../../geometry/sequence.ts';
import { SequenceBuilder } from '../../geometry/sequence-builder.ts';
import { transformGeometry } from '../../geometry/transformer.ts';
import { isEmpty, partAt } from '../../geometry/traversal.ts';
import type { Geometry, Position, Primitive, Sequence } from '../../geometry/types.ts';
import { positionAt } from '../../geometry/vertices.ts';
import { nearestFraction } from '../distance/facets.ts';
import type { ProblemSite } from '../validity/problem.ts';
import { isValid, validate } from '../validity/validate.ts';
import type { Advice, AdviceFix } from './advice.ts';
import { cutPart } from './antimeridian.ts';

/** All that is to change in one ring or line, by the numbers that its vertices have now. */
interface Changes {
  dropped: boolean;
  reversed: boolean;
  readonly removed: Set<number>;
  readonly inserted: Map<number, Position[]>;
}

function keyOf({ part, ring }: Pick<ProblemSite, 'part' | 'ring'>): string {
  return `${part}/${ring}`;
}

function gatherChanges(fixes: readonly AdviceFix[]): Map<string, Changes> {
  const all = new Map<string, Changes>();
  const of = (site: ProblemSite): Changes => {
    const changes = all.get(keyOf(site)) ?? {
      dropped: false,
      reversed: false,
      removed: new Set(),
      inserted: new Map(),
    };
    all.set(keyOf(site), changes);
    return changes;
  };
  for (const fix of fixes) {
    if (fix.action === 'reverse') for (const site of fix.sites) of(site).reversed = true;
    if (fix.action === 'remove') {
      const changes = of(fix.site);
      changes.dropped ||= fix.site.vertices.length === 0;
      for (const vertex of fix.site.vertices) changes.removed.add(vertex);
    }
    if (fix.action === 'insert') {
      const { inserted } = of(fix.site);
      const places = inserted.get(fix.site.vertices[0]) ?? [];
      places.push(fix.place);
      inserted.set(fix.site.vertices[0], places);
    }
  }
  return all;
}

function changed(path: Sequence, { dropped, reversed, removed, inserted }: Changes): Sequence | null {
  if (dropped) return null;
  const count = sequenceLength(path);
  const builder = new SequenceBuilder(path.layout, count);
  for (let vertex = 0; vertex < count; vertex++) {
    if (!removed.has(vertex)) builder.copy(path, vertex);
    const places = inserted.get(vertex);
    if (!places) continue;
    const along = (place: Position): number =>
      nearestFraction(...positionAt(path, vertex), ...positionAt(path, vertex + 1), ...place);
    for (const place of places.toSorted((p, q) => along(p) - along(q))) {
      builder.interpolate(path, vertex, along(place));
      builder.moveLast(...place);
    }
  }
  if (removed.has(0) && isClosed(path) && builder.length > 0) builder.close();
  return reversed ? reverseSequence(builder.finish()) : builder.finish();
}

function applyFixes(g: Geometry, fixes: readonly AdviceFix[]): Geometry {
  const changes = gatherChanges(fixes);
  const toCut = new Set(fixes.flatMap((fix) => (fix.action === 'cut-at-antimeridian' ? [partAt(g, fix.part)] : [])));
  const moves = new Map(fixes.flatMap((fix) => (fix.action === 'move' ? [[`${fix.from}`, fix.to] as const] : [])));
  // Edits keep the order of parts, and one that is to be cut has a ring that stays as it is, to know it by.
  const marks = new Set([...toCut].flatMap((part) => (part && !('parts' in part) ? sequencesOf(part) : [])));
  let fixed = editGeometry(g, (path, place) => {
    const own = changes.get(keyOf({ part: place.path, ring: place.ring }));
    return own ? changed(path, own) : path;
  });
  if (marks.size > 0) {
    const cut = (part: Primitive): Geometry =>
      sequencesOf(part).some((path) => marks.has(path)) ? cutPart(part) : part;
    fixed = transformGeometry(fixed, { lineString: cut, polygon: cut });
  }
  if (moves.size > 0) fixed = mapVertices(fixed, (x, y) => moves.get(`${x},${y}`) ?? [x, y]);
  return fixes.some(({ action }) => action === 'swap-axes') ? mapVertices(fixed, (x, y) => [y, x]) : fixed;
}

function sequencesOf(part: Primitive): readonly Sequence[] {
  return part.type === 'Polygon' ? part.rings : [part.coordinates];
}

/**
 * The geometry with the fixes of one item, or of several, that `advise` gave for it. Items without a fix are passed
 * over, and vertices that no fix names keep their exact values. It refuses to make a valid geometry invalid, or to
 * leave nothing of it; invalid input is edited as it stands.
 */
export function applyAdvice(g: Geometry, advice: Advice | readonly Advice[]): Geometry {
  const fixes = [advice].flat().flatMap(({ fix }) => fix ?? []);
  if (fixes.length === 0) return g;
  const fixed = applyFixes(g, fixes);
  if (isEmpty(fixed)) throw new TopobenchError('That fix would leave nothing of the geometry, so it was not made.');
  if (isValid(fixed) || !isValid(g)) return fixed;
  throw new TopobenchError(
    `That fix would make the geometry invalid, so it was not made. ${validate(fixed)[0].message}`,
  );
}
