// Oracle's SDO_GEOMETRY(type, SRID, point, elements, ordinates). Each element is three numbers: where its ordinates
// start, counted from 1; what it is; and how its vertices are joined.
import {
  collect,
  collectAsMulti,
  geometryCollection,
  lineString,
  point,
  polygon,
} from '../../../geometry/constructors.ts';
import { TopobenchError } from '../../../geometry/errors.ts';
import { sequence, sequenceLength, strideOf, vertexAt } from '../../../geometry/sequence.ts';
import type { Geometry, Layout, Sequence } from '../../../geometry/types.ts';
import { type Call, isCall, numbersOf } from './expression.ts';

const POINT = 1;
const LINE = 2;
const SHELL = 1003;
const HOLE = 2003;
const STRAIGHT = 1;
const RECTANGLE = 3;
const ORACLE_WGS84 = 8307;

function layoutOf(type: number): Layout {
  const dimensions = Math.floor(type / 1000);
  const measured = Math.floor(type / 100) % 10 !== 0;
  return dimensions === 4 ? 'XYZM' : dimensions === 3 ? (measured ? 'XYM' : 'XYZ') : 'XY';
}

/** Shells run anticlockwise, and holes clockwise. */
function rectangle(corners: Sequence, isShell: boolean): Sequence {
  if (sequenceLength(corners) !== 2) throw new TopobenchError('a rectangle of SDO_GEOMETRY has two corners.');
  const [low, high] = [vertexAt(corners, 0), vertexAt(corners, 1)];
  const ring = [low, low.with(0, high[0]), high, low.with(1, high[1]), low];
  return sequence((isShell ? ring : ring.reverse()).flat(), corners.layout);
}

function readElements(info: readonly number[], ordinates: readonly number[], layout: Layout): Geometry[] {
  const parts: (Geometry | Sequence[])[] = [];
  for (let i = 0; i < info.length; i += 3) {
    const [offset, kind, joined, next = ordinates.length + 1] = info.slice(i, i + 4);
    if (
      offset < 1 ||
      (i === 0 && offset !== 1) ||
      next < offset ||
      next > ordinates.length + 1 ||
      (next - offset) % strideOf(layout) !== 0 ||
      joined === undefined
    ) {
      throw new TopobenchError(`element ${i / 3} of SDO_ELEM_INFO_ARRAY does not fit the ordinates.`);
    }
    const vertices = sequence(ordinates.slice(offset - 1, next - 1), layout);
    const isRing = (kind === SHELL || kind === HOLE) && (joined === STRAIGHT || joined === RECTANGLE);
    const rings = parts.at(-1);
    if (kind === POINT) {
      // With 0 it is the direction of the point before it.
      for (let k = 0; joined > 0 && k < sequenceLength(vertices); k++)
        parts.push(point(vertexAt(vertices, k), { layout }));
    } else if (kind === LINE && joined === STRAIGHT) parts.push(lineString(vertices));
    else if (isRing) {
      const ring = joined === RECTANGLE ? rectangle(vertices, kind === SHELL) : vertices;
      if (kind === HOLE && Array.isArray(rings)) rings.push(ring);
      else parts.push([ring]);
    } else {
      throw new TopobenchError(
        `this SDO_GEOMETRY has a curve or a solid (element type ${kind}, interpretation ${joined}), and only straight edges are supported. Turn arcs into lines first, with SDO_GEOM.SDO_ARC_DENSIFY.`,
      );
    }
  }
  return parts.map((part) => (Array.isArray(part) ? polygon(part) : part));
}

/** The geometry that the constructor makes, or undefined if its arguments are not all written out. */
export function readSdoGeometry({ operands }: Call): Geometry | undefined {
  const [type, code, ...rest] = operands;
  if (typeof type !== 'number' || rest.length !== 3) return undefined;
  const options = { srid: code === ORACLE_WGS84 ? 4326 : typeof code === 'number' ? code : undefined };
  const [only, info, ordinates] = rest.map((operand) =>
    isCall(operand) ? numbersOf(operand.operands.filter((n) => n !== null)) : undefined,
  );
  if (!info || !ordinates) return only && only.length >= 2 ? point(only, options) : undefined;
  const parts = readElements(info, ordinates, layoutOf(type));
  const shape = type % 100;
  return shape === 4
    ? geometryCollection(parts, options)
    : shape > 4
      ? collectAsMulti(parts, options)
      : collect(parts, options);
}
