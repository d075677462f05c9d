import { isClosed } from '../../geometry/sequence.ts';
import { isCollection, primitives } from '../../geometry/traversal.ts';
import type { Geometry, Primitive, Sequence } from '../../geometry/types.ts';
import type { ScreenPoint } from './camera.ts';
import type { Lens } from './lens.ts';
import { cssColor } from './palette.ts';
import type { Style } from './scene.ts';

type Context = CanvasRenderingContext2D;

/** Anything smaller than this, in pixels, is drawn as a dot so that it is not lost. */
const SPECK = 1.5;

export function addDot(context: Context, { left, top }: ScreenPoint, radius: number): void {
  context.moveTo(left + radius, top);
  context.arc(left, top, radius, 0, 2 * Math.PI);
}

function applyStyle(context: Context, { color, width = 1.5, dashed }: Style): void {
  context.fillStyle = cssColor(color);
  context.strokeStyle = cssColor(color);
  context.lineWidth = width;
  context.lineJoin = width > 1 ? 'round' : 'bevel';
  context.lineCap = width > 1 && !dashed ? 'round' : 'butt';
  context.setLineDash(dashed ? [5, 4] : []);
}

function paintPrimitive(context: Context, part: Primitive, lens: Lens, style: Style): void {
  const opacity = style.faded ? 0.35 : 1;
  context.globalAlpha = opacity;
  if (part.type === 'Point') {
    const point = lens.toScreen(part.coordinates.values[0], part.coordinates.values[1]);
    if (!lens.shows(point)) return;
    context.beginPath();
    addDot(context, point, 1 + 2 * (style.width ?? 1.5));
    context.fill();
    return;
  }
  const rings: Sequence[] = [];
  for (const ring of part.type === 'Polygon' ? part.rings : [part.coordinates]) {
    const box = lens.extent(ring);
    if (!box) continue;
    const size = Math.max(style.width ?? 0, SPECK);
    if (box.right - box.left > SPECK || box.bottom - box.top > SPECK) rings.push(ring);
    else context.fillRect((box.left + box.right - size) / 2, (box.top + box.bottom - size) / 2, size, size);
  }
  if (rings.length === 0) return;
  const filled = part.type === 'Polygon' && style.fill !== 0;
  if (filled) {
    context.beginPath();
    for (const ring of rings) lens.trace(context, ring, true);
    context.globalAlpha = opacity * (style.fill ?? 0.2);
    context.fill('evenodd');
    context.globalAlpha = opacity;
  }
  // An open ring is filled as if closed, but its outline shows the gap.
  if (!filled || rings.some((ring) => !isClosed(ring) || lens.outline(ring).broken)) {
    context.beginPath();
    for (const ring of rings) lens.trace(context, ring);
  }
  context.stroke();
}

/** Paints one geometry after another, pausing after each part. Each polygon is filled by the even-odd rule. */
export function* paintInSteps(
  context: Context,
  lens: Lens,
  count: number,
  geometryAt: (index: number) => Geometry | null,
  styleAt: (index: number) => Style | null,
): Generator<void> {
  let applied: Style | undefined;
  for (let i = 0; i < count; i++) {
    const geometry = geometryAt(i);
    const style = geometry && styleAt(i);
    if (!style) continue;
    if (style !== applied) applyStyle(context, style);
    applied = style;
    for (const part of isCollection(geometry) ? primitives(geometry) : [geometry]) {
      paintPrimitive(context, part, lens, style);
      yield;
    }
  }
  context.globalAlpha = 1;
  context.setLineDash([]);
}

export function paintOneInSteps(context: Context, geometry: Geometry, lens: Lens, style: Style): Generator<void> {
  return paintInSteps(
    context,
    lens,
    1,
    () => geometry,
    () => style,
  );
}

/** Paints a geometry at once. */
export function paintGeometry(context: Context, geometry: Geometry, lens: Lens, style: Style): void {
  Array.from(paintOneInSteps(context, geometry, lens, style));
}
