import { LIMITS } from '../../geometry/limits.ts';
import type { Geometry, PartPath, Polygon } from '../../geometry/types.ts';
import { findContacts } from './contacts.ts';
import { checkInterior } from './interior-checks.ts';
import { NestingChecker } from './nesting-checks.ts';
import { checkPlaces } from './place-checks.ts';
import type { Problems } from './problem.ts';
import { Report, sentence } from './report.ts';
import { RingSet, type RingSource } from './ring-set.ts';
import { checkStretches } from './stretch-checks.ts';
import { checkVertices, nameOf } from './vertex-checks.ts';

export interface ValidityOptions {
  /** Accept, as Esri does, a shell that touches itself to form a hole, and a hole that touches itself to form two. */
  readonly selfTouchingRingsFormHoles?: boolean;
}

/**
 * Every way in which the geometry breaks the OGC rules: causes, not their echoes. Empty geometries are valid, and the
 * members of a GeometryCollection are checked one by one. At most 10,000 problems are listed.
 */
export function validate(g: Geometry, options?: ValidityOptions): Problems {
  const report = new Report(LIMITS.problems);
  check(g, [], options?.selfTouchingRingsFormHoles === true, report);
  return report.problems;
}

/** Whether `validate` would find nothing. It stops at the first problem. */
export function isValid(g: Geometry, options?: ValidityOptions): boolean {
  const report = new Report(0);
  check(g, [], options?.selfTouchingRingsFormHoles === true, report);
  return !report.full;
}

function check(g: Geometry, part: PartPath, allowSelfTouch: boolean, report: Report): void {
  const rings: RingSource[] = [];
  switch (g.type) {
    case 'Point':
    case 'LineString':
      checkVertices({ coordinates: g.coordinates, role: g.type === 'Point' ? 'point' : 'line', part, ring: 0 }, report);
      return;
    case 'LinearRing': {
      const source: RingSource = { coordinates: g.coordinates, role: 'ring', part, ring: 0, polygon: 0 };
      if (checkVertices(source, report)) rings.push(source);
      break;
    }
    case 'Polygon':
      gatherRings(g, part, 0, rings, report);
      break;
    case 'MultiPolygon':
      for (let i = 0; i < g.parts.length && !report.full; i++) gatherRings(g.parts[i], [...part, i], i, rings, report);
      break;
    case 'MultiPoint':
    case 'MultiLineString':
    case 'GeometryCollection':
      for (let i = 0; i < g.parts.length && !report.full; i++) check(g.parts[i], [...part, i], allowSelfTouch, report);
      return;
  }
  if (rings.length > 0 && !report.full) checkRings(new RingSet(rings), allowSelfTouch, report);
}

function gatherRings(g: Polygon, part: PartPath, polygon: number, fit: RingSource[], report: Report): void {
  for (let ring = 0; ring < g.rings.length; ring++) {
    const source: RingSource = { coordinates: g.rings[ring], role: ring === 0 ? 'shell' : 'hole', part, ring, polygon };
    if (!checkVertices(source, report)) continue;
    fit.push(source);
    if (g.rings[0].values.length > 0) continue;
    report.add(() => ({
      kind: 'hole-outside-shell',
      at: [source.coordinates.values[0], source.coordinates.values[1]],
      message: sentence(`${nameOf(source)} has no shell to lie in: the shell is empty`),
      sites: [{ part, ring, vertices: [] }],
    }));
  }
}

function checkRings(rings: RingSet, allowSelfTouch: boolean, report: Report): void {
  // Many pairs of edges can cross in one point, so more pairs are sought than there is room for problems.
  const contacts = findContacts(rings, 1 + 20 * report.limit);
  if (contacts) {
    checkPlaces(rings, contacts.places, allowSelfTouch, report);
    checkStretches(rings, contacts.overlaps, report);
    if (!contacts.complete) report.problems.truncated = true;
  }
  if (rings.sources.length === 1 || report.full) return;
  const nesting = new NestingChecker(rings, report);
  nesting.check();
  if (contacts && !report.full) checkInterior(rings, contacts.places, nesting.misplaced, report);
}
