import type { Position } from '../../../../geometry/types.ts';
import type { ScreenPoint } from '../../../canvas/camera.ts';
import { edgesNear, endsOf, type NearEdge } from '../../../canvas/edges.ts';
import type { Lens } from '../../../canvas/lens.ts';
import { type Painter, paintLabel } from '../../../canvas/painter.ts';
import { cssColor } from '../../../canvas/palette.ts';
import { roundedPlace, roundStep } from '../../../canvas/rounding.ts';
import type { Pointer } from '../../../canvas/tool.ts';
import { nearestVertex, positionOf, screenDistance } from '../../../canvas/vertices.ts';
import { lensOf } from '../../../canvas/view.ts';
import type { Highlight } from '../../../state/pointing.ts';
import type { OperandName } from '../../../state/work.ts';
import { crossingOf, placeOnSegment, roundToGrid } from './places.ts';
import { useSnapping } from './settings.ts';
import { type Source, sourcesNear } from './sources.ts';

/** Where the pointer aims, in an operand's coordinates. */
export interface Aim {
  readonly at: Position;
  /** What it has snapped to, in words. */
  readonly snapped?: string;
}

interface Catch extends Aim {
  readonly source: Source;
  readonly distance: number;
}

type SourceEdge = NearEdge & { readonly source: Source };

/** A grid that follows the zoom is at least this many pixels wide. */
const GRID_PIXELS = 12;
const MOST_EDGES = 16;

function nearest(catches: readonly Catch[]): Catch | undefined {
  return catches.reduce<Catch | undefined>(
    (best, next) => (best && best.distance <= next.distance ? best : next),
    undefined,
  );
}

function vertexCatches(sources: readonly Source[], pointer: Pointer): Catch[] {
  return sources.flatMap((source) => {
    const found = nearestVertex(source.geometry, source.lens, pointer, pointer.reach, (v) => {
      return !source.moving?.(v.coordinates, v.owner, v.ring, v.part)?.has(v.vertex);
    });
    if (!found) return [];
    const at = positionOf(found.coordinates, found.vertex);
    return [{ at, snapped: 'Vertex', source, distance: screenDistance(found, pointer) }];
  });
}

function stillEdges(sources: readonly Source[], pointer: Pointer): SourceEdge[] {
  const edges = sources.flatMap((source) =>
    edgesNear(source.geometry, source.lens, pointer, pointer.reach)
      .slice(0, 2 * MOST_EDGES)
      .filter((edge) => {
        const moving = source.moving?.(edge.coordinates, edge.owner, edge.ring, edge.part);
        return !moving?.has(edge.index) && !moving?.has(edge.index + 1);
      })
      .map((edge) => ({ ...edge, source })),
  );
  return edges.sort((p, q) => p.distance - q.distance).slice(0, MOST_EDGES);
}

function crossingCatches(edges: readonly SourceEdge[], pointer: Pointer): Catch[] {
  const comparable = edges.filter(({ source }) => source.sameSystem);
  return comparable.flatMap((edge, i) =>
    comparable.slice(0, i).flatMap((other) => {
      const at = crossingOf(endsOf(edge), endsOf(other));
      const distance = at ? screenDistance(edge.source.lens.toScreen(...at), pointer) : Infinity;
      return at && distance <= pointer.reach ? [{ at, snapped: 'Crossing', source: edge.source, distance }] : [];
    }),
  );
}

function edgeCatch({ source, distance, ...edge }: SourceEdge, pointer: Pointer): Catch {
  const { at, exact } = placeOnSegment(endsOf(edge), edge.at, source.lens.pixelSize(pointer));
  return { at, snapped: exact && source.sameSystem ? 'Edge' : 'Edge, as near as doubles get', source, distance };
}

function catchNear(pointer: Pointer, name: OperandName, moving?: Highlight): Catch | undefined {
  const settings = useSnapping.getState();
  const sources = sourcesNear(pointer, name, moving);
  const vertex = settings.vertices ? nearest(vertexCatches(sources, pointer)) : undefined;
  if (vertex || !(settings.crossings || settings.edges)) return vertex;
  const edges = stillEdges(sources, pointer);
  const crossing = settings.crossings ? nearest(crossingCatches(edges, pointer)) : undefined;
  return crossing ?? (settings.edges && edges.length > 0 ? edgeCatch(edges[0], pointer) : undefined);
}

/** The place under the pointer: on the grid if that is on, and otherwise with the digits that the zoom justifies. */
export function freePlace(lens: Lens, pointer: Pointer): Position {
  const { grid, gridSize } = useSnapping.getState();
  if (!grid || pointer.alt) return roundedPlace(lens, pointer);
  const size = gridSize ?? roundStep(GRID_PIXELS * lens.pixelSize(pointer)).step;
  const [x, y] = lens.toData(pointer);
  return [roundToGrid(x, size), roundToGrid(y, size)];
}

/** Snaps to a vertex, else a crossing, else an edge, else the grid; with Alt held, to nothing. */
export function aimAt(pointer: Pointer, name: OperandName, moving?: Highlight): Aim | undefined {
  const lens = lensOf(name);
  if (!lens) return undefined;
  const caught = pointer.alt ? undefined : catchNear(pointer, name, moving);
  const converted =
    caught && !caught.source.sameSystem ? lens.toData(caught.source.lens.toScreen(...caught.at)) : undefined;
  const at = converted ?? caught?.at ?? freePlace(lens, pointer);
  return at.every(Number.isFinite) ? { at, snapped: caught?.snapped } : undefined;
}

/** With Shift held, the aim is level with `from` or straight above or below it, whichever is nearer. */
export function constrained(aim: Aim, from: Position | undefined, pointer: Pointer, name: OperandName): Aim {
  const origin: ScreenPoint | undefined = from && lensOf(name)?.toScreen(...from);
  if (!pointer.shift || !from || !origin) return aim;
  const level = Math.abs(pointer.left - origin.left) >= Math.abs(pointer.top - origin.top);
  return { at: level ? [aim.at[0], from[1]] : [from[0], aim.at[1]] };
}

/** Marks what an aim has snapped to. */
export function paintSnap(painter: Painter, aim: Aim | undefined, name: OperandName): void {
  const point = aim?.snapped && painter.lensOf(name)?.toScreen(...aim.at);
  if (!aim?.snapped || !point) return;
  painter.context.strokeStyle = cssColor('highlight');
  painter.context.lineWidth = 1.5;
  painter.context.strokeRect(point.left - 6, point.top - 6, 12, 12);
  paintLabel(painter, aim.snapped, point, 'highlight');
}
