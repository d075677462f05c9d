import type { Position } from '../../../../geometry/types.ts';
import type { Lens } from '../../../canvas/lens.ts';
import { redraw } from '../../../canvas/painter.ts';
import { roundToStep } from '../../../canvas/rounding.ts';
import { type Pointer, type ToolSession, useTool } from '../../../canvas/tool.ts';
import { screenDistance } from '../../../canvas/vertices.ts';
import { lensOf } from '../../../canvas/view.ts';
import { addDecimals } from '../edits/motions.ts';
import { type Aim, aimAt, paintSnap } from '../snapping/snap.ts';
import { closedPolygon, paintDots, paintDraft } from './draft.ts';
import { DrawingOptions } from './drawing-options.tsx';
import { beginDrawing, place, target } from './placing.ts';

/** The ring that two places span, anticlockwise and not yet closed; none if it would have no area. */
type Span = (from: Position, to: Position, lens: Lens) => Position[] | undefined;

const rectangle: Span = ([x0, y0], [x1, y1]) => {
  const [minX, maxX, minY, maxY] = [Math.min(x0, x1), Math.max(x0, x1), Math.min(y0, y1), Math.max(y0, y1)];
  if (minX === maxX || minY === maxY) return undefined;
  return [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
};

/** Round as the eye sees it, with fewer sides if it is small, and with a vertex exactly at `to`. */
const circle: Span = (centre, to, lens) => {
  const middle = lens.toScreen(...centre);
  const pixels = screenDistance(middle, lens.toScreen(...to));
  if (pixels < 4) return undefined;
  const sides = 4 * Math.min(Math.max(Math.round(pixels / 6), 2), 8);
  const [step, aspect] = [lens.pixelSize(middle), lens.aspectAt(middle)];
  const [dx, dy] = [to[0] - centre[0], (to[1] - centre[1]) * aspect];
  return Array.from({ length: sides }, (_, i): Position => {
    const [cos, sin] = [Math.cos((2 * Math.PI * i) / sides), Math.sin((2 * Math.PI * i) / sides)];
    const offsets = [dx * cos - dy * sin, (dx * sin + dy * cos) / aspect].map((offset) => roundToStep(offset, step));
    return i === 0 ? to : [addDecimals(centre[0], offsets[0]), addDecimals(centre[1], offsets[1])];
  });
};

/** Draws a shape from two places: a drag, two clicks, or two typed vertices. */
function spanTool(span: Span, hints: readonly [first: string, second: string]): ToolSession {
  let from: Position | undefined;
  let aim: Aim | undefined;
  const ringTo = (to: Position | undefined): Position[] | undefined => {
    const lens = lensOf(target());
    return from && to && lens && span(from, to, lens);
  };
  const start = (at: Position | undefined): void => {
    from = at;
    useTool.setState({ hint: hints[at ? 1 : 0] });
    redraw();
  };
  const put = (at: Position | undefined): void => {
    const ring = ringTo(at);
    if (ring) place(closedPolygon(ring));
    else if (!from) start(at);
  };
  const hover = (pointer: Pointer | undefined): void => {
    aim = pointer && aimAt(pointer, target());
  };
  return {
    Options: () => <DrawingOptions areal typing={{ onPlace: put }} />,
    begin() {
      beginDrawing('replace');
      start(undefined);
    },
    hover,
    click: (pointer) => put(aimAt(pointer, target())?.at),
    drag(pointer) {
      start(from ?? aimAt(pointer, target())?.at);
      return { move: hover, end: () => put(aim?.at), cancel: () => start(undefined) };
    },
    key(event) {
      if (event.key === 'Enter' && from) put(aim?.at);
      return event.key === 'Enter' && from !== undefined;
    },
    paint(painter) {
      const ring = ringTo(aim?.at);
      if (ring) paintDraft(painter, [...ring, ring[0]], true);
      paintDots(
        painter,
        [from, aim?.at].filter((at) => at !== undefined),
        target(),
      );
      paintSnap(painter, aim, target());
    },
  };
}

export function rectangleTool(): ToolSession {
  return spanTool(rectangle, ['Drag from one corner to the other, or click both.', 'Now the opposite corner.']);
}

export function circleTool(): ToolSession {
  return spanTool(circle, ['Drag from the centre to the rim, or click both.', 'Now a place on the rim.']);
}
