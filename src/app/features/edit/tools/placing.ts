import { create } from 'zustand';
import { withSrid } from '../../../../geometry/constructors.ts';
import { forEachPrimitive, isEmpty } from '../../../../geometry/traversal.ts';
import type { Geometry, PartPath, Polygon, Primitive } from '../../../../geometry/types.ts';
import { EXTERIOR, INTERIOR, locateInRing } from '../../../../kernel/ring-location.ts';
import { useScene } from '../../../canvas/scene.ts';
import { systemNameOf } from '../../../canvas/systems.ts';
import { putToolDown, useTool } from '../../../canvas/tool.ts';
import { positionOf } from '../../../canvas/vertices.ts';
import { useView } from '../../../canvas/view.ts';
import { editOperand, withGeometry } from '../../../state/actions.ts';
import { hover, select, usePointing } from '../../../state/pointing.ts';
import { change, getWork } from '../../../state/store.ts';
import { letter, type OperandName, usableGeometry } from '../../../state/work.ts';
import { toast } from '../../../ui/toast.tsx';
import { addHole, addPart } from '../edits/parts.ts';

/** What a finished drawing does to the operand. */
export type Placing = 'replace' | 'part' | 'hole';

export const usePlacing = create<{ placing: Placing }>(() => ({ placing: 'replace' }));

/** Readies a drawing tool that has just been taken. */
export function beginDrawing(placing: Placing): void {
  usePlacing.setState({ placing });
  useTool.setState({ cursor: 'crosshair' });
  select(undefined);
  hover(undefined);
}

export function target(): OperandName {
  return usePointing.getState().active;
}

/** The geometry that the drawing in hand is going to join, if any. */
export function joinedGeometry(): Geometry | undefined {
  const g = usableGeometry(getWork()[target()]);
  return usePlacing.getState().placing === 'replace' || !g || isEmpty(g) ? undefined : g;
}

/** The polygon that holds most of a ring's vertices, or else the first, where the ring will show as a problem. */
function polygonFor(g: Geometry, { rings: [ring] }: Polygon): PartPath | undefined {
  const vertices = Array.from({ length: ring.values.length / ring.dimension }, (_, i) => positionOf(ring, i));
  let best: { path: PartPath; held: number } | undefined;
  forEachPrimitive(g, (part, path) => {
    if (part.type !== 'Polygon' || isEmpty(part)) return;
    const [shell, ...holes] = part.rings;
    const held = vertices.filter(
      (at) => locateInRing(shell, ...at) !== EXTERIOR && holes.every((hole) => locateInRing(hole, ...at) !== INTERIOR),
    ).length;
    if (!best || held > best.held) best = { path: [...path], held };
  });
  return best?.path;
}

function replace(name: OperandName, shape: Primitive): void {
  const { srid, prj } = systemNameOf(getWork(), name);
  const onMap = useView.getState().mode === 'map' && srid === undefined && prj === undefined;
  change(`Draw ${letter(name)}`, (work) => withGeometry(work, name, withSrid(shape, onMap ? 4326 : srid), { prj }));
}

/** Puts a finished drawing into the operand, and goes back to the Select tool unless it is to `stay`. */
export function place(shape: Primitive, stay = false): void {
  const name = target();
  const g = joinedGeometry();
  if (!g) replace(name, shape);
  else if (usePlacing.getState().placing === 'part' || shape.type !== 'Polygon') {
    editOperand(`Add a part to ${letter(name)}`, name, addPart(g, shape));
  } else {
    const path = polygonFor(g, shape);
    if (!path) {
      toast(`${letter(name)} has no polygon to put a hole in. Choose “Add part” or “Replace”.`);
      return;
    }
    editOperand(`Add a hole to ${letter(name)}`, name, addHole(g, path, shape.rings[0]));
  }
  useScene.setState(({ hidden }) => ({ hidden: { ...hidden, [name]: false } }));
  if (!stay) putToolDown();
}
