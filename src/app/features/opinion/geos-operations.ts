// Our operations as GEOS has them. Each gives a number, a verdict, a text, or the pointer of a geometry.
import type { ParameterValues } from '../../../operations/types.ts';
import type { Geos, GeosSession } from './geos-session.ts';

interface Inputs {
  readonly session: GeosSession;
  readonly geos: Geos;
  readonly a: number;
  readonly b: number;
  readonly values: ParameterValues;
}

type Call = (inputs: Inputs) => number | boolean | string;

export interface GeosOperation {
  readonly call: Call;
  /** Parameters that GEOS does not have, so that they must keep their defaults. */
  readonly lacks?: readonly string[];
  /** Whether two different answers can both be right. */
  readonly ambiguous?: true;
}

/** GEOS numbers these from 1, in this order. */
const CODES: Readonly<Record<string, readonly string[]>> = {
  cap: ['round', 'flat', 'square'],
  join: ['round', 'mitre', 'bevel'],
  boundaryRule: ['mod2', 'endpoint', 'multivalent', 'monovalent'],
};

function numberFor({ values }: Inputs, name: string): number {
  return name in CODES ? CODES[name].indexOf(String(values[name])) + 1 : Number(values[name]);
}

/** The names of the functions that take only numbers and give one. */
type Plain = { [Name in keyof Geos]: Geos[Name] extends (...numbers: number[]) => number ? Name : never }[keyof Geos];

/** Calls a function with `a`, `b`, parameters by name, and constants. */
function invoke(inputs: Inputs, name: Plain, words: readonly (string | number)[]): number {
  const call: (...numbers: number[]) => number = inputs.geos[name];
  return call(
    ...words.map((word) =>
      typeof word === 'number' ? word : word === 'a' || word === 'b' ? inputs[word] : numberFor(inputs, word),
    ),
  );
}

function plain(name: Plain, ...words: (string | number)[]): GeosOperation {
  return { call: (inputs) => invoke(inputs, name, ['a', ...words]) };
}

function predicate(name: Plain, ...words: (string | number)[]): GeosOperation {
  return { call: (inputs) => inputs.session.verdict(invoke(inputs, name, ['a', ...words])) };
}

function measure(name: Plain, ...words: string[]): GeosOperation {
  return { call: (inputs) => inputs.session.number((address) => invoke(inputs, name, ['a', ...words, address])) };
}

function overlay(floating: Plain, onGrid: Plain, ...words: string[]): GeosOperation {
  return {
    call: (inputs) =>
      (inputs.values.gridSize ? plain(onGrid, ...words, 'gridSize') : plain(floating, ...words)).call(inputs),
  };
}

function ambiguous(operation: GeosOperation): GeosOperation {
  return { ...operation, ambiguous: true };
}

function buffer(inputs: Inputs): number {
  const { session, geos, a } = inputs;
  const style = session.own(geos.GEOSBufferParams_create(), geos.GEOSBufferParams_destroy);
  geos.GEOSBufferParams_setQuadrantSegments(style, numberFor(inputs, 'quadrantSegments'));
  geos.GEOSBufferParams_setEndCapStyle(style, numberFor(inputs, 'cap'));
  geos.GEOSBufferParams_setJoinStyle(style, numberFor(inputs, 'join'));
  geos.GEOSBufferParams_setMitreLimit(style, numberFor(inputs, 'mitreLimit'));
  geos.GEOSBufferParams_setSingleSided(style, numberFor(inputs, 'singleSided'));
  return geos.GEOSBufferWithParams(a, style, numberFor(inputs, 'distance'));
}

function makeValid({ session, geos, a, values }: Inputs): number {
  const settings = session.own(geos.GEOSMakeValidParams_create(), geos.GEOSMakeValidParams_destroy);
  geos.GEOSMakeValidParams_setMethod(settings, values.method === 'structure' ? 1 : 0);
  geos.GEOSMakeValidParams_setKeepCollapsed(settings, Number(values.keepCollapsed));
  return geos.GEOSMakeValidWithParams(a, settings);
}

function relate(inputs: Inputs): string {
  return inputs.session.text(invoke(inputs, 'GEOSRelateBoundaryNodeRule', ['a', 'b', 'boundaryRule']));
}

function matches(inputs: Inputs, pattern: string): boolean {
  const { session, geos } = inputs;
  const [matrix, wanted] = [relate(inputs), pattern].map((text) =>
    session.bytes(new TextEncoder().encode(`${text.toUpperCase()}\0`)),
  );
  return session.verdict(geos.GEOSRelatePatternMatch(matrix, wanted));
}

export const GEOS_OPERATIONS: Readonly<Record<string, GeosOperation | undefined>> = {
  intersection: overlay('GEOSIntersection', 'GEOSIntersectionPrec', 'b'),
  union: overlay('GEOSUnion', 'GEOSUnionPrec', 'b'),
  difference: overlay('GEOSDifference', 'GEOSDifferencePrec', 'b'),
  symDifference: overlay('GEOSSymDifference', 'GEOSSymDifferencePrec', 'b'),
  unaryUnion: overlay('GEOSUnaryUnion', 'GEOSUnaryUnionPrec'),
  buffer: { call: buffer },
  offsetCurve: ambiguous(plain('GEOSOffsetCurve', 'distance', 'quadrantSegments', 'join', 'mitreLimit')),
  makeValid: { call: makeValid },
  isValid: predicate('GEOSisValidDetail', 'selfTouchingRingsFormHoles', 0, 0),
  isSimple: { ...predicate('GEOSisSimple'), lacks: ['boundaryRule'] },
  relate: { call: relate },
  relatePattern: { call: (inputs) => matches(inputs, String(inputs.values.pattern)) },
  containsProperly: { call: (inputs) => matches({ ...inputs, values: { boundaryRule: 'mod2' } }, 'T**FF*FF*') },
  intersects: predicate('GEOSIntersects', 'b'),
  disjoint: predicate('GEOSDisjoint', 'b'),
  touches: predicate('GEOSTouches', 'b'),
  crosses: predicate('GEOSCrosses', 'b'),
  overlaps: predicate('GEOSOverlaps', 'b'),
  contains: predicate('GEOSContains', 'b'),
  within: predicate('GEOSWithin', 'b'),
  covers: predicate('GEOSCovers', 'b'),
  coveredBy: predicate('GEOSCoveredBy', 'b'),
  equalsTopo: predicate('GEOSEquals', 'b'),
  equalsExact: predicate('GEOSEqualsExact', 'b', 'tolerance'),
  isWithinDistance: predicate('GEOSDistanceWithin', 'b', 'distance'),
  area: measure('GEOSArea'),
  length: measure('GEOSLength'),
  distance: measure('GEOSDistance', 'b'),
  hausdorffDistance: measure('GEOSHausdorffDistance', 'b'),
  frechetDistance: measure('GEOSFrechetDistance', 'b'),
  minimumClearance: {
    call: ({ session, geos, a }) => session.number((address) => geos.GEOSMinimumClearance(a, address), 0),
  },
  minimumClearanceLine: ambiguous(plain('GEOSMinimumClearanceLine')),
  centroid: plain('GEOSGetCentroid'),
  interiorPoint: ambiguous(plain('GEOSPointOnSurface')),
  boundary: { ...plain('GEOSBoundary'), lacks: ['boundaryRule'] },
  envelope: plain('GEOSEnvelope'),
  convexHull: plain('GEOSConvexHull'),
  concaveHull: { ...ambiguous(plain('GEOSConcaveHull', 'ratio', 'allowHoles')), lacks: ['maxEdgeLength'] },
  minimumRotatedRectangle: ambiguous(plain('GEOSMinimumRotatedRectangle')),
  minimumWidth: ambiguous(plain('GEOSMinimumWidth')),
  simplify: ambiguous(plain('GEOSSimplify', 'tolerance')),
  simplifyPreserveTopology: ambiguous(plain('GEOSTopologyPreserveSimplify', 'tolerance')),
  densify: plain('GEOSDensify', 'maxLength'),
  reducePrecision: plain('GEOSGeom_setPrecision', 'gridSize', 0),
  reverse: plain('GEOSReverse'),
  removeRepeatedPoints: ambiguous(plain('GEOSRemoveRepeatedPoints', 'tolerance')),
  snap: ambiguous(plain('GEOSSnap', 'b', 'tolerance')),
  node: { ...plain('GEOSNode'), lacks: ['gridSize'] },
  lineMerge: {
    call: (inputs) => plain(inputs.values.directed ? 'GEOSLineMergeDirected' : 'GEOSLineMerge').call(inputs),
  },
  lineSubstring: plain('GEOSLineSubstring', 'fromFraction', 'toFraction'),
  lineInterpolatePoint: {
    call: (inputs) =>
      plain(inputs.values.normalized ? 'GEOSInterpolateNormalized' : 'GEOSInterpolate', 'distance').call(inputs),
  },
  delaunayTriangles: ambiguous(plain('GEOSDelaunayTriangulation', 0, 'edges')),
  triangulatePolygon: ambiguous(plain('GEOSConstrainedDelaunayTriangulation')),
};
