import { type Envelope, emptyEnvelope } from '../../../../geometry/envelope.ts';
import type { Position } from '../../../../geometry/types.ts';
import type { ScreenPoint } from '../../../canvas/camera.ts';
import type { Lens } from '../../../canvas/lens.ts';
import { addDot } from '../../../canvas/paint-geometry.ts';
import { type Painter, paintLabel } from '../../../canvas/painter.ts';
import { cssColor } from '../../../canvas/palette.ts';
import type { Pointer } from '../../../canvas/tool.ts';
import { screenDistance } from '../../../canvas/vertices.ts';
import { lensOf } from '../../../canvas/view.ts';
import type { Site } from '../../../state/pointing.ts';
import { lastDigit, rotation, scaling } from '../edits/motions.ts';
import { forEachPosition } from '../edits/sites.ts';
import type { Selection } from '../selection.ts';
import { dragSelection, type EditDrag } from './moving.ts';

/** The corners stand this many pixels outside the selection, clear of its vertices, and the knob above them. */
const PADDING = 12;
const KNOB = 22;

/** A corner of the box round the selection, which scales about the `opposite` one; or the knob, which turns. */
interface Handle extends ScreenPoint {
  readonly cursor: string;
  readonly corner?: Position;
  readonly opposite?: Position;
}

const boxes = new WeakMap<readonly Site[], { geometry: unknown; box: Envelope }>();

function boxOf({ geometry, sites }: Selection): Envelope {
  const known = boxes.get(sites);
  if (known?.geometry === geometry) return known.box;
  const box = { ...emptyEnvelope() };
  forEachPosition(geometry, sites, (x, y) => {
    if (!Number.isFinite(x) || !Number.isFinite(y)) return;
    box.minX = Math.min(box.minX, x);
    box.minY = Math.min(box.minY, y);
    box.maxX = Math.max(box.maxX, x);
    box.maxY = Math.max(box.maxY, y);
  });
  boxes.set(sites, { geometry, box });
  return box;
}

/** The four corners, anticlockwise from the bottom left, then the knob. A selection without extent has none. */
function handlesOf(selection: Selection, lens: Lens): Handle[] {
  const { minX, minY, maxX, maxY } = boxOf(selection);
  if (!(maxX > minX || maxY > minY)) return [];
  const corners: Position[] = [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
  const handles = corners.map((corner, i) => {
    const { left, top } = lens.toScreen(...corner);
    const opposite = corners[(i + 2) % 4];
    return {
      left: left + (i === 1 || i === 2 ? PADDING : -PADDING),
      top: top + (i < 2 ? PADDING : -PADDING),
      corner,
      opposite,
      cursor: i % 2 === 0 ? 'nesw-resize' : 'nwse-resize',
    };
  });
  return [
    ...handles,
    {
      left: (handles[2].left + handles[3].left) / 2,
      top: (handles[2].top + handles[3].top) / 2 - KNOB,
      cursor: 'grab',
    },
  ];
}

export function handleUnder(selection: Selection, pointer: Pointer): Handle | undefined {
  const lens = lensOf(selection.subject);
  return lens && handlesOf(selection, lens).find((handle) => screenDistance(handle, pointer) < pointer.reach);
}

export function paintHandles({ context, lensOf }: Painter, selection: Selection): void {
  const lens = lensOf(selection.subject);
  const handles = lens ? handlesOf(selection, lens) : [];
  // A canvas works in floats, so it cannot draw a box that is this far out of view.
  if (handles.length === 0 || handles.some(({ left, top }) => !(Math.hypot(left, top) < 1e5))) return;
  const knob = handles[4];
  context.strokeStyle = cssColor('highlight');
  context.fillStyle = cssColor('canvas');
  context.lineWidth = 1;
  context.beginPath();
  for (const { left, top } of handles.slice(0, 4)) context.lineTo(Math.floor(left) + 0.5, Math.floor(top) + 0.5);
  context.closePath();
  context.moveTo(knob.left, knob.top);
  context.lineTo(knob.left, knob.top + KNOB);
  context.globalAlpha = 0.55;
  context.stroke();
  context.globalAlpha = 1;
  context.lineWidth = 1.25;
  context.beginPath();
  for (const { left, top } of handles.slice(0, 4)) context.roundRect(left - 4, top - 4, 8, 8, 2);
  addDot(context, knob, 4.5);
  context.fill();
  context.stroke();
}

/** Scales in hundredths (with Shift, each way on its own), or turns in degrees (with Shift, in fifteens). */
export function dragHandle(selection: Selection, { corner, opposite }: Handle, start: Pointer): EditDrag | undefined {
  const lens = lensOf(selection.subject);
  if (!lens) return undefined;
  const { minX, minY, maxX, maxY } = boxOf(selection);
  const centre = opposite ?? [minX / 2 + maxX / 2, minY / 2 + maxY / 2];
  const pivot = lens.toScreen(...centre);
  // The answers keep as many digits as the vertices had, or as the zoom justifies.
  let step = lens.pixelSize(start);
  forEachPosition(selection.geometry, selection.sites, (x, y) => {
    step = Math.min(step, lastDigit(x), lastDigit(y));
  });
  let label = { text: '', point: start };

  const drag = dragSelection(corner ? 'Scale' : 'Rotate', selection, (pointer) => {
    if (!corner) {
      const bearing = ({ left, top }: ScreenPoint): number =>
        (Math.atan2(pivot.top - top, left - pivot.left) * 180) / Math.PI;
      const notch = pointer.shift ? 15 : 1;
      const degrees = Math.round((((bearing(pointer) - bearing(start) + 540) % 360) - 180) / notch) * notch;
      label = { text: `${degrees}°`, point: pointer };
      return rotation(centre, degrees, step, lens.aspectAt(pivot));
    }
    const held = lens.toScreen(...corner);
    const [width, height] = [held.left - pivot.left, held.top - pivot.top];
    const [right, down] = [pointer.left - start.left, pointer.top - start.top];
    const even = (right * width + down * height) / (width * width + height * height);
    const [sx, sy] = (pointer.shift ? [width && right / width, height && down / height] : [even, even]).map(
      (growth) => Math.round(100 + 100 * growth) / 100,
    );
    label = { text: sx === sy ? `× ${sx}` : `× ${sx}, × ${sy}`, point: pointer };
    return Number.isFinite(sx + sy) ? scaling(centre, [sx, sy], step) : undefined;
  });
  return { ...drag, paint: (painter) => paintLabel(painter, label.text, label.point, 'highlight') };
}
