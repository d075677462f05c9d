import { forEachPrimitive } from '../../geometry/traversal.ts';
import type { Geometry, PartPath, Position } from '../../geometry/types.ts';
import { EXTERIOR, locateInRing } from '../../kernel/ring-location.ts';
import { getFindings } from '../state/inspection.ts';
import { usePointing } from '../state/pointing.ts';
import { OPERAND_NAMES, type Subject } from '../state/work.ts';
import type { ScreenPoint } from './camera.ts';
import { edgesNear } from './edges.ts';
import type { Lens } from './lens.ts';
import { currentScene, drawnAt, type Shape } from './scene.ts';
import type { Pointer } from './tool.ts';
import {
  FARTHEST_PUSH,
  nearestVertex,
  positionOf,
  type ShownVertex,
  screenDistance,
  verticesWithin,
} from './vertices.ts';
import { lensOf, type Space } from './view.ts';

export interface PickedVertex extends ShownVertex {
  readonly subject: Subject;
  readonly geometry: Geometry;
}

/** The shapes that can be pointed at, the active operand first. */
export function pickableShapes(): Shape[] {
  const { active } = usePointing.getState();
  const shapes = currentScene().shapes.filter(({ faded }) => !faded);
  return shapes.sort((p, q) => Number(q.subject === active) - Number(p.subject === active));
}

/** The vertex of a shape that is drawn nearest to the pointer, with the place where it is drawn. */
function nearestDrawn(
  { geometry, picture }: Shape,
  lens: Lens,
  pointer: Pointer,
  reach: number,
): ShownVertex | undefined {
  if (!picture || picture === geometry) return nearestVertex(geometry, lens, pointer, reach);
  const corner = (by: number): ScreenPoint => ({ left: pointer.left + by, top: pointer.top + by });
  return verticesWithin(geometry, lens, corner(-reach - FARTHEST_PUSH), corner(reach + FARTHEST_PUSH))
    .map((vertex) => ({ ...vertex, ...lens.toScreen(...drawnAt(positionOf(vertex.coordinates, vertex.vertex))) }))
    .filter((vertex) => screenDistance(vertex, pointer) < reach)
    .sort((p, q) => screenDistance(p, pointer) - screenDistance(q, pointer))[0];
}

/** The vertex of A, B or the result under the pointer. Of two in one place, the active operand's wins. */
export function pickVertex(pointer: Pointer, shapes = pickableShapes()): PickedVertex | undefined {
  let picked: PickedVertex | undefined;
  for (const shape of shapes) {
    const lens = lensOf(shape.space);
    const reach = picked ? screenDistance(picked, pointer) - 1 : pointer.reach;
    const vertex = lens && nearestDrawn(shape, lens, pointer, reach);
    if (vertex) picked = { ...vertex, subject: shape.subject, geometry: shape.geometry };
  }
  return picked;
}

/** The vertex or the problem that a zoom at the pointer is aiming for. */
export function holdNear(pointer: Pointer): { at: Position; space: Space } | undefined {
  const vertex = pickVertex(pointer);
  if (vertex) return { at: positionOf(vertex.coordinates, vertex.vertex), space: vertex.subject };
  for (const space of OPERAND_NAMES) {
    const lens = lensOf(space);
    const problems = getFindings(space).inspection?.problems ?? [];
    const near = lens && problems.find(({ at }) => screenDistance(lens.toScreen(...at), pointer) < pointer.reach);
    if (near) return { at: near.at, space };
  }
  return undefined;
}

/** The last polygon whose fill lies under the pointer. */
export function polygonUnder(pointer: Pointer, g: Geometry, lens: Lens): PartPath | undefined {
  let place: Position | undefined;
  let found: PartPath | undefined;
  forEachPrimitive(g, (part, path) => {
    if (part.type !== 'Polygon') return;
    const round = part.rings.filter((ring) => {
      const box = lens.extent(ring);
      if (!box || box.left > pointer.left || box.right < pointer.left) return false;
      place ??= lens.toData(pointer);
      return locateInRing(ring, ...place) !== EXTERIOR;
    });
    if (round.length % 2 === 1) found = [...path];
  });
  return found;
}

/** Whether the pointer is on a geometry: inside an area, or within reach of a line or a point. */
export function isUnder(pointer: Pointer, g: Geometry, lens: Lens): boolean {
  if (g.type === 'Point')
    return screenDistance(lens.toScreen(...positionOf(g.coordinates, 0)), pointer) < pointer.reach;
  if (g.type === 'Polygon' || g.type === 'MultiPolygon') return polygonUnder(pointer, g, lens) !== undefined;
  if ('parts' in g) return g.parts.some((part) => isUnder(pointer, part, lens));
  return edgesNear(g, lens, pointer, pointer.reach).length > 0;
}
