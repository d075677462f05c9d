import { lineString, point } from '../../../../geometry/constructors.ts';
import type { Position } from '../../../../geometry/types.ts';
import { paintGeometry } from '../../../canvas/paint-geometry.ts';
import { type Painter, redraw } from '../../../canvas/painter.ts';
import { type Pointer, type ToolSession, useTool } from '../../../canvas/tool.ts';
import { screenDistance } from '../../../canvas/vertices.ts';
import { lensOf } from '../../../canvas/view.ts';
import { matchesShortcut } from '../../../ui/shortcut.ts';
import { paintMarkers } from '../../problems/markers.ts';
import { useSnapping } from '../snapping/settings.ts';
import { type Aim, aimAt, constrained, paintSnap } from '../snapping/snap.ts';
import { clashesOf, samePlace } from './clashes.ts';
import { closedPolygon, paintDots, paintDraft } from './draft.ts';
import { DrawingOptions } from './drawing-options.tsx';
import { beginDrawing, joinedGeometry, type Placing, place, target } from './placing.ts';

export function pointTool(placing: Placing): ToolSession {
  let aim: Aim | undefined;
  const put = (at: Position): void => place(point(at), joinedGeometry() !== undefined);
  return {
    Options: () => <DrawingOptions areal={false} typing={{ onPlace: put }} />,
    begin() {
      beginDrawing(placing);
      useTool.setState({ hint: 'Click to place a point.' });
    },
    hover(pointer) {
      aim = pointer && aimAt(pointer, target());
    },
    click(pointer) {
      const at = aimAt(pointer, target())?.at;
      if (at) put(at);
    },
    paint: (painter) => paintSnap(painter, aim, target()),
  };
}

/** Draws a line or a ring, a vertex to each click. */
export function pathTool(isRing: boolean, placing: Placing): ToolSession {
  const vertices: Position[] = [];
  const fewest = isRing ? 3 : 2;
  let aim: Aim | undefined;
  /** The edges that the next click would make and that run into others, with the places where they do. */
  let clashes: { ends: Position[]; places: Position[]; closing: boolean }[] = [];

  const endsHere = (at: Position): boolean =>
    vertices.length >= fewest &&
    (samePlace(at, vertices[vertices.length - 1]) || (isRing && samePlace(at, vertices[0])));
  const withAim = (): Position[] => (aim && !endsHere(aim.at) ? [...vertices, aim.at] : vertices);

  function aimOf(pointer: Pointer): Aim | undefined {
    const lens = lensOf(target());
    const isNear = (at: Position): boolean =>
      lens !== undefined && screenDistance(lens.toScreen(...at), pointer) < pointer.reach;
    const attracting = pointer.alt ? [] : vertices.filter((at) => useSnapping.getState().vertices || endsHere(at));
    const own = attracting.find(isNear);
    if (own) return { at: own, snapped: endsHere(own) ? 'Finish' : 'Vertex' };
    const free = aimAt(pointer, target());
    return free && constrained(free, vertices.at(-1), pointer, target());
  }

  function hint(): string {
    if (clashes.some(({ closing }) => !closing)) return 'This edge would cross another.';
    if (clashes.length > 0) return 'The closing edge would cross another.';
    if (vertices.length === 0) return 'Click to place the first vertex. Drag to pan.';
    return vertices.length < fewest
      ? 'Click to place the next vertex.'
      : 'Enter finishes, Backspace takes a vertex back.';
  }

  function refresh(): void {
    const open = withAim();
    const closes = isRing && open.length >= 3;
    const path = closes ? [...open, open[0]] : open;
    const fresh = [...(open.length > vertices.length ? [open.length - 2] : []), ...(closes ? [open.length - 1] : [])];
    clashes = fresh
      .filter((index) => index >= 0)
      .map((index) => ({
        ends: path.slice(index, index + 2),
        places: clashesOf(path, index, closes, joinedGeometry()),
        closing: index === open.length - 1,
      }))
      .filter(({ places }) => places.length > 0);
    useTool.setState({ hint: hint(), finish: vertices.length >= fewest ? finish : undefined });
    redraw();
  }

  function finish(): void {
    if (vertices.length >= fewest) place(isRing ? closedPolygon(vertices) : lineString(vertices));
    else useTool.setState({ hint: isRing ? 'A ring needs three vertices.' : 'A line needs two vertices.' });
  }

  function add(at: Position): void {
    if (endsHere(at)) {
      finish();
      return;
    }
    if (vertices.length === 0 || !samePlace(at, vertices[vertices.length - 1])) vertices.push(at);
    aim = undefined;
    refresh();
  }

  function paint(painter: Painter): void {
    const lens = painter.lensOf(target());
    if (!lens) return;
    paintDraft(painter, withAim(), isRing);
    for (const { ends, places, closing } of clashes) {
      paintGeometry(painter.context, lineString(ends), lens, { color: 'problem', width: 2, dashed: closing });
      paintMarkers(
        painter.context,
        places.map((at) => lens.toScreen(...at)).filter((shown) => lens.shows(shown)),
      );
    }
    paintDots(painter, withAim(), target());
    paintSnap(painter, aim, target());
  }

  return {
    Options: () => <DrawingOptions areal={isRing} typing={{ onPlace: add, onFinish: finish }} />,
    begin() {
      beginDrawing(placing);
      refresh();
    },
    hover(pointer) {
      aim = pointer && aimOf(pointer);
      refresh();
    },
    click(pointer) {
      const at = aimOf(pointer)?.at;
      if (at) add(at);
    },
    key(event) {
      const takesBack =
        vertices.length > 0 && ['Backspace', 'Delete', 'Mod+Z'].some((keys) => matchesShortcut(event, keys));
      if (event.key === 'Enter') finish();
      else if (takesBack && vertices.pop()) refresh();
      return event.key === 'Enter' || takesBack;
    },
    paint,
  };
}
