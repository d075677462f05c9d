import { lineString, polygon } from '../../../../geometry/constructors.ts';
import type { Position, Primitive } from '../../../../geometry/types.ts';
import { addDot, paintGeometry } from '../../../canvas/paint-geometry.ts';
import type { Painter } from '../../../canvas/painter.ts';
import { type Color, cssColor } from '../../../canvas/palette.ts';
import { target } from './placing.ts';

export function closedPolygon(vertices: readonly Position[]): Primitive {
  return polygon([[...vertices, vertices[0]]]);
}

export function paintDots({ context, lensOf }: Painter, places: readonly Position[], color: Color): void {
  const lens = lensOf(target());
  context.beginPath();
  for (const point of places.flatMap((at) => lens?.toScreen(...at) ?? []))
    if (lens?.shows(point)) addDot(context, point, 3.5);
  context.lineWidth = 1.5;
  context.fillStyle = cssColor('canvas');
  context.strokeStyle = cssColor(color);
  context.fill();
  context.stroke();
}

/** Paints a drawing that is not finished. It is filled if it is `areal`, and the edge that will close it is dashed. */
export function paintDraft({ context, lensOf }: Painter, vertices: readonly Position[], areal: boolean): void {
  const color = target();
  const lens = lensOf(color);
  if (!lens || vertices.length < 2) return;
  if (areal) paintGeometry(context, closedPolygon(vertices), lens, { color, fill: 0.12, width: 1, dashed: true });
  paintGeometry(context, lineString(vertices), lens, { color, width: 1.5 });
}
