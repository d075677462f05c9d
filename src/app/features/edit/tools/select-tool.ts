import type { Position } from '../../../../geometry/types.ts';
import type { ScreenPoint } from '../../../canvas/camera.ts';
import { endsOf } from '../../../canvas/edges.ts';
import { addDot } from '../../../canvas/paint-geometry.ts';
import type { Painter } from '../../../canvas/painter.ts';
import { cssColor } from '../../../canvas/palette.ts';
import { type PickedVertex, pickVertex } from '../../../canvas/picking.ts';
import { type Pointer, type ToolSession, useTool } from '../../../canvas/tool.ts';
import { positionOf, verticesWithin } from '../../../canvas/vertices.ts';
import { lensOf } from '../../../canvas/view.ts';
import { contributions } from '../../../shell/registry.ts';
import { editOperand } from '../../../state/actions.ts';
import { activate, hover, select } from '../../../state/pointing.ts';
import { includesVertex, sitesOfPart, sitesOfVertices, toggleVertex } from '../edits/sites.ts';
import { insertVertex } from '../edits/vertices.ts';
import { currentSelection, type Selection } from '../selection.ts';
import { SelectionBar } from '../selection-bar.tsx';
import { placeOnSegment } from '../snapping/places.ts';
import { dragHandle, handleUnder, paintHandles } from './handles.ts';
import { dragMarquee } from './marquee.ts';
import { dragByBody, dragByVertex, type EditDrag } from './moving.ts';
import { offerSelectionKey } from './selection-keys.ts';
import { type EdgeTarget, edgeUnder, editables, isOnMiddle, partsUnder } from './targets.ts';

function choose(selection: Selection): Selection {
  activate(selection.subject);
  select(selection);
  return selection;
}

/** Where this many vertices lie within so many pixels, a press is not aimed at one of them, and a drag pans. */
const [CROWD, CROWD_REACH] = [24, 8];

function vertexUnder(pointer: Pointer): (PickedVertex & Pick<Selection, 'subject'>) | undefined {
  const vertex = pickVertex(pointer, editables());
  const lens = vertex && lensOf(vertex.subject);
  if (!vertex || !lens || vertex.subject === 'result') return undefined;
  const corner = (by: number): ScreenPoint => ({ left: pointer.left + by, top: pointer.top + by });
  const around = verticesWithin(vertex.geometry, lens, corner(-CROWD_REACH), corner(CROWD_REACH), CROWD);
  return around.length < CROWD ? { ...vertex, subject: vertex.subject } : undefined;
}

/** The edge's geometry with one more vertex, which is selected. */
function withInserted({ subject, geometry, part, ring, index }: EdgeTarget, at: Position, along: number): Selection {
  const longer = insertVertex(geometry, { part, ring, vertex: index }, at, along);
  return { subject, geometry: longer, sites: [{ part, ring, vertices: [index + 1] }] };
}

function insertOnEdge(edge: EdgeTarget, pointer: Pointer): void {
  const step = lensOf(edge.subject)?.pixelSize(pointer) ?? 0;
  const selection = withInserted(edge, placeOnSegment(endsOf(edge), edge.at, step).at, edge.along);
  editOperand('Insert a vertex', selection.subject, selection.geometry);
  choose(selection);
}

/** Whether the pointer is on an edge, or inside a polygon, that is selected as a whole. */
function isOnBody({ subject, sites }: Selection, pointer: Pointer, edge: EdgeTarget | undefined): boolean {
  if (edge?.subject === subject)
    return [edge.index, edge.index + 1].every((vertex) => includesVertex(sites, { ...edge, vertex }));
  const inside = partsUnder(pointer).find((held) => held.subject === subject);
  return (
    inside !== undefined &&
    sites.some((site) => site.ring === 0 && site.vertices.length === 0 && `${site.part}` === `${inside.part}`)
  );
}

function startDrag(start: Pointer): EditDrag | undefined {
  const selection = currentSelection();
  const handle = selection && handleUnder(selection, start);
  if (selection && handle) return dragHandle(selection, handle, start);
  const vertex = vertexUnder(start);
  if (vertex) {
    const { subject, geometry } = vertex;
    // A vertex takes others along if they were picked with it, but not a ring or a part that is selected as a whole.
    const picked = selection?.subject === subject && selection.sites.every((site) => site.vertices.length > 0);
    const moved =
      picked && includesVertex(selection.sites, vertex)
        ? selection
        : choose({ subject, geometry, sites: sitesOfVertices([vertex]) });
    return dragByVertex('Move', moved, positionOf(vertex.coordinates, vertex.vertex));
  }
  const edge = edgeUnder(start);
  if (edge?.middle && isOnMiddle(edge, start)) {
    return dragByVertex('Insert a vertex', withInserted(edge, edge.middle.at, 0.5), edge.middle.at);
  }
  if (selection && isOnBody(selection, start, edge)) return dragByBody(selection, start);
  return start.shift ? dragMarquee(start) : undefined;
}

function click(pointer: Pointer): void {
  const selection = currentSelection();
  const vertex = vertexUnder(pointer);
  if (vertex) {
    const others = pointer.shift && selection?.subject === vertex.subject ? selection.sites : [];
    choose({ subject: vertex.subject, geometry: vertex.geometry, sites: toggleVertex(others, vertex) });
    return;
  }
  const offers = contributions((feature) => (feature.onCanvasClick ? [feature.onCanvasClick] : []));
  const markers = contributions((feature) => (feature.onMarkerClick ? [feature.onMarkerClick] : []));
  if (markers.some((offer) => offer(pointer))) return;
  const edge = edgeUnder(pointer);
  const parts = partsUnder(pointer);
  // Where A and B overlap, another click goes on to the other one.
  const inside =
    parts.find(({ subject }) => subject !== selection?.subject || !isOnBody(selection, pointer, undefined)) ?? parts[0];
  if (edge)
    choose({
      subject: edge.subject,
      geometry: edge.geometry,
      sites: [{ part: edge.part, ring: edge.ring, vertices: [] }],
    });
  else if (inside)
    choose({ subject: inside.subject, geometry: inside.geometry, sites: sitesOfPart(inside.geometry, inside.part) });
  else if (!offers.some((offer) => offer(pointer))) select(undefined);
}

function paintMiddle({ context }: Painter, { middle, subject }: EdgeTarget): void {
  if (!middle) return;
  context.beginPath();
  addDot(context, middle, 6);
  context.fillStyle = cssColor(subject);
  context.fill();
  context.fillStyle = cssColor('canvas');
  context.fillRect(middle.left - 3, middle.top - 0.75, 6, 1.5);
  context.fillRect(middle.left - 0.75, middle.top - 3, 1.5, 6);
}

/** Points at, selects and edits what is there. Anywhere else, a drag pans. */
export function selectTool(): ToolSession {
  let edge: EdgeTarget | undefined;
  let dragging: EditDrag | undefined;
  let clicks = 0;

  function cursorAt(pointer: Pointer, onVertex: boolean): string | undefined {
    const selection = currentSelection();
    const handle = selection && handleUnder(selection, pointer);
    if (handle) return handle.cursor;
    if (isOnMiddle(edge, pointer)) return 'copy';
    if (onVertex || (selection && isOnBody(selection, pointer, edge))) return 'move';
    return edge && 'pointer';
  }

  return {
    Options: SelectionBar,
    hover(pointer) {
      const vertex = pointer && pickVertex(pointer);
      edge = pointer && !vertex ? edgeUnder(pointer) : undefined;
      hover(vertex && { subject: vertex.subject, geometry: vertex.geometry, sites: sitesOfVertices([vertex]) });
      useTool.setState({
        hint: edge?.middle && !currentSelection() ? 'Drag the plus, or double-click, to insert a vertex.' : undefined,
        cursor: pointer && cursorAt(pointer, vertex !== undefined && vertexUnder(pointer) !== undefined),
      });
    },
    drag(start) {
      edge = undefined;
      useTool.setState({ hint: undefined });
      const drag = startDrag(start);
      dragging = drag;
      const after =
        <T>(step?: (value: T) => void) =>
        (value: T): void => {
          dragging = undefined;
          step?.(value);
        };
      return drag && { move: drag.move, end: after(drag.end), cancel: after<void>(drag.cancel) };
    },
    click(pointer) {
      clicks++;
      click(pointer);
    },
    doubleClick(pointer) {
      // The double click that finished a drawing is not meant for this tool.
      const target = clicks > 1 && !vertexUnder(pointer) && edgeUnder(pointer);
      if (target) insertOnEdge(target, pointer);
    },
    key: offerSelectionKey,
    paint(painter) {
      const selection = currentSelection();
      if (selection && !dragging) paintHandles(painter, selection);
      if (edge && editables().some(({ geometry }) => geometry === edge?.geometry)) paintMiddle(painter, edge);
      dragging?.paint?.(painter);
    },
  };
}
