import { equalsNormalized } from '../algorithms/compare/equals.ts';
import { strayPoint } from '../algorithms/distance/stray.ts';
import { partsOfDimension } from '../algorithms/edit/extract.ts';
import { area } from '../algorithms/measure/area.ts';
import { length } from '../algorithms/measure/length.ts';
import { symDifference } from '../algorithms/overlay/overlay.ts';
import { validate } from '../algorithms/validity/validate.ts';
import { polygon, withSrid } from '../geometry/constructors.ts';
import { editGeometry } from '../geometry/editor.ts';
import { envelope } from '../geometry/envelope.ts';
import { isEmpty, vertexCount } from '../geometry/traversal.ts';
import type { Geometry } from '../geometry/types.ts';
import { readParameters } from '../operations/parameters.ts';
import { describeOperation } from '../operations/registry.ts';
import type { Step } from '../operations/steps.ts';
import type { OperationResult } from '../operations/types.ts';

/** Two right answers may differ by rounding: this share of the largest number in them. */
const ROUNDING = 1e-12;
const BUFFER_AREA_SHARE = 0.001;
const BUFFER_DISTANCE_SHARE = 0.01;

/** Besides the overlays, the operations whose answer is a set of points, however it is split into parts and edges. */
const POINT_SETS = ['makeValid', 'reducePrecision', 'clipByRectangle'];

/** Why a result is not the expected one, or undefined if it is. With nothing expected, any valid result will do. */
export function findMismatch(
  step: Step,
  expected: OperationResult | undefined,
  actual: OperationResult,
  tolerance: number,
): string | undefined {
  if (actual.kind === 'geometry') {
    const wanted = expected?.kind === 'geometry' ? withSrid(expected.value, undefined) : undefined;
    return geometryMismatch(step, wanted, withSrid(actual.value, undefined), tolerance);
  }
  if (!expected || expected.value === actual.value) return undefined;
  if (expected.kind === 'number' && actual.kind === 'number') {
    // JTS writes the largest double where there is no finite answer.
    const [wanted, found] = [expected.value, actual.value].map((value) => Math.min(value, Number.MAX_VALUE));
    if (Math.abs(wanted - found) <= Math.max(tolerance, ROUNDING * Math.abs(wanted))) return undefined;
  }
  return 'The result is not the expected one.';
}

function geometryMismatch(
  { name, parameters }: Step,
  expected: Geometry | undefined,
  actual: Geometry,
  tolerance: number,
): string | undefined {
  const description = describeOperation(name);
  const { group, acceptsInvalid } = description;
  const problem = acceptsInvalid && expected ? undefined : validate(actual).at(0);
  if (problem) return `The result is invalid. ${problem.message}`;
  if (!expected) return undefined;
  const slack = Math.max(tolerance, ROUNDING * magnitude(expected));
  if (equalsNormalized(expected, actual, slack)) return undefined;
  if (isEmpty(expected) !== isEmpty(actual)) return `The result is ${isEmpty(actual) ? '' : 'not '}empty.`;
  if (description.name === 'buffer')
    return bufferMismatch(expected, actual, Number(readParameters(description, parameters).distance), slack);
  if (group === 'Overlay' || POINT_SETS.includes(name)) return pointSetMismatch(expected, actual, slack);
  if (expected.type !== actual.type) return `The result is a ${actual.type}, not a ${expected.type}.`;
  return (
    strayMismatch(expected, actual, slack, 'shape') ?? 'The result has the same shape, but other vertices or parts.'
  );
}

function magnitude(g: Geometry): number {
  const { minX, minY, maxX, maxY } = envelope(g);
  return Math.max(0, -minX, -minY, maxX, maxY);
}

function strayMismatch(expected: Geometry, actual: Geometry, reach: number, noun: string): string | undefined {
  const missing = strayPoint(expected, actual, reach);
  if (missing) return `The result lacks the expected ${noun} at (${missing.join(' ')}).`;
  const extra = strayPoint(actual, expected, reach);
  return extra && `The result has an unexpected ${noun} at (${extra.join(' ')}).`;
}

/** Valid areas with the same boundary are the same, so no overlay is needed to check an overlay. */
function pointSetMismatch(expected: Geometry, actual: Geometry, slack: number): string | undefined {
  for (const [dimension, noun] of ['point', 'line', 'boundary'].entries()) {
    const [wanted, found] = [expected, actual].map((g) => withoutHairlineHoles(partsOfDimension(g, dimension)));
    const mismatch = strayMismatch(wanted, found, slack, noun);
    if (mismatch) return mismatch;
    if (dimension === 1 && Math.abs(length(wanted) - length(found)) > 2 * slack * vertexCount(wanted)) {
      return `The result's lines have a length of ${length(found)}, not ${length(wanted)}: a stretch is there twice.`;
    }
  }
  // A stretch that is there twice adds no point, but it does add length.
  const [wanted, found] = [expected, actual].map((g) => partsOfDimension(g, 1));
  if (Math.abs(length(wanted) - length(found)) > 2 * slack * (vertexCount(wanted) + vertexCount(found))) {
    return `The result's lines have a length of ${length(found)}, not ${length(wanted)}.`;
  }
  return areaMismatch(expected, actual, slack * length(expected));
}

/** A hole about as wide as the gap between doubles is there or not as the rounding falls. */
function withoutHairlineHoles(g: Geometry): Geometry {
  return editGeometry(g, (coordinates, { ring }) => {
    const hole = polygon([coordinates]);
    return ring > 0 && area(hole) <= Number.EPSILON * magnitude(hole) * length(hole) ? null : coordinates;
  });
}

function bufferMismatch(expected: Geometry, actual: Geometry, distance: number, slack: number): string | undefined {
  const reach = Math.max(slack, BUFFER_DISTANCE_SHARE * Math.abs(distance));
  const allowed = BUFFER_AREA_SHARE * area(expected);
  const mismatch = strayMismatch(expected, actual, reach, 'boundary') ?? areaMismatch(expected, actual, allowed);
  if (mismatch) return mismatch;
  const apart = area(symDifference(expected, actual));
  return apart <= allowed ? undefined : `An area of ${apart} is in only one of the result and the expected buffer.`;
}

function areaMismatch(expected: Geometry, actual: Geometry, allowed: number): string | undefined {
  if (Math.abs(area(expected) - area(actual)) <= allowed) return undefined;
  return `The result has an area of ${area(actual)}, not ${area(expected)}.`;
}
