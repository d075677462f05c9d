import type { Geometry, PartPath, Position } from '../../../../geometry/types.ts';
import type { ScreenPoint } from '../../../canvas/camera.ts';
import { edgesNear, endsOf, type NearEdge } from '../../../canvas/edges.ts';
import type { Lens } from '../../../canvas/lens.ts';
import { pickableShapes, polygonUnder } from '../../../canvas/picking.ts';
import type { Shape } from '../../../canvas/scene.ts';
import type { Pointer } from '../../../canvas/tool.ts';
import { screenDistance } from '../../../canvas/vertices.ts';
import { lensOf } from '../../../canvas/view.ts';
import type { OperandName } from '../../../state/work.ts';

/** A or B, where it can be edited. */
export interface Editable extends Shape {
  readonly subject: OperandName;
  readonly lens: Lens;
}

interface Held {
  readonly subject: OperandName;
  readonly geometry: Geometry;
}

export interface EdgeTarget extends Held, NearEdge {
  /** The handle that inserts a vertex, if the edge is long enough to have one. */
  readonly middle?: ScreenPoint & { readonly at: Position };
}

/** An edge shorter than this many pixels has no room for a handle between its vertices. */
const SHORT_EDGE = 28;

/** The active operand first. */
export function editables(): Editable[] {
  return pickableShapes().flatMap(({ subject, ...shape }) => {
    const lens = lensOf(shape.space);
    return subject === 'result' || !lens ? [] : [{ ...shape, subject, lens }];
  });
}

export function edgeUnder(pointer: Pointer): EdgeTarget | undefined {
  const found = editables().flatMap(({ subject, geometry, lens }) => {
    const [edge] = edgesNear(geometry, lens, pointer, pointer.reach - 2);
    if (!edge) return [];
    const [p, q] = endsOf(edge);
    const at: Position = [p[0] / 2 + q[0] / 2, p[1] / 2 + q[1] / 2];
    const long = screenDistance(lens.toScreen(...p), lens.toScreen(...q)) > SHORT_EDGE;
    return [{ ...edge, subject, geometry, middle: long ? { ...lens.toScreen(...at), at } : undefined }];
  });
  return found.length > 1 && found[1].distance < found[0].distance - 1 ? found[1] : found[0];
}

export function isOnMiddle(edge: EdgeTarget | undefined, pointer: Pointer): boolean {
  return edge?.middle !== undefined && screenDistance(edge.middle, pointer) < pointer.reach;
}

/** The polygons of A and B under the pointer, the active operand's first. */
export function partsUnder(pointer: Pointer): (Held & { readonly part: PartPath })[] {
  return editables().flatMap(({ subject, geometry, lens }) => {
    const part = polygonUnder(pointer, geometry, lens);
    return part ? [{ subject, geometry, part }] : [];
  });
}
