import { isClosed } from '../../geometry/sequence.ts';
import { isCollection, primitives } from '../../geometry/traversal.ts';
import type { Geometry, Point, Primitive, Sequence } from '../../geometry/types.ts';
import type { ScreenPoint } from './camera.ts';
import type { Lens } from './lens.ts';
import { cssColor } from './palette.ts';
import { addRun, LONG_PATH, Paths, strokeInPieces } from './paths.ts';
import type { Style } from './scene.ts';

type Context = CanvasRenderingContext2D;

/** Anything smaller than this, in pixels, is drawn as a dot so that it is not lost. */
const SPECK = 1.5;
/** Round corners take long to draw, and on a path of more points than this they are not seen. */
const SHORT_PATH = 200;

export function addDot(context: Context, { left, top }: ScreenPoint, radius: number): void {
  context.moveTo(left + radius, top);
  context.arc(left, top, radius, 0, 2 * Math.PI);
}

function applyStyle(context: Context, { color, width = 1.5, dashed, faded }: Style): void {
  context.fillStyle = cssColor(color);
  context.strokeStyle = cssColor(color);
  context.globalAlpha = faded ? 0.35 : 1;
  context.lineWidth = width;
  context.lineCap = width > 1 && !dashed ? 'round' : 'butt';
  context.setLineDash(dashed ? [5, 4] : []);
}

function* paintRings(context: Context, part: Exclude<Primitive, Point>, lens: Lens, style: Style): Generator<void> {
  const filled = part.type === 'Polygon' && style.fill !== 0;
  const rings: Sequence[] = [];
  let paths = new Paths();
  for (const ring of part.type === 'Polygon' ? part.rings : [part.coordinates]) {
    while (!lens.prepare(ring)) yield;
    const box = lens.extent(ring);
    if (box && (box.right - box.left > SPECK || box.bottom - box.top > SPECK)) {
      rings.push(ring);
      lens.trace(paths, ring, filled);
    } else if (box) {
      const size = Math.max(style.width ?? 0, SPECK);
      context.fillRect((box.left + box.right - size) / 2, (box.top + box.bottom - size) / 2, size, size);
    }
    yield;
  }
  if (rings.length === 0) return;
  context.beginPath();
  if (filled) {
    const opacity = context.globalAlpha;
    for (const run of paths.runs) addRun(context, run);
    context.globalAlpha = opacity * (style.fill ?? 0.2);
    context.fill('evenodd');
    context.globalAlpha = opacity;
  }
  // An open ring is filled as if closed, but its outline shows the gap.
  const gapped = filled && rings.some((ring) => !isClosed(ring) || lens.outline(ring).broken);
  if (gapped) {
    paths = new Paths();
    for (const ring of rings) lens.trace(paths, ring);
    context.beginPath();
  }
  if (paths.size > LONG_PATH) {
    yield;
    yield* strokeInPieces(context, paths);
    return;
  }
  if (gapped || !filled) for (const run of paths.runs) addRun(context, run);
  context.lineJoin = paths.size < SHORT_PATH && context.lineWidth > 1 ? 'round' : 'bevel';
  context.stroke();
}

/** What to multiply the radius of dots by, so that thousands do not run into one blot. It judges by a sample. */
function dotScale(lens: Lens, count: number, geometryAt: (index: number) => Geometry | null): number {
  const stride = Math.ceil(count / 500);
  let inView = 0;
  for (let i = 0; i < count && stride > 1; i += stride) {
    const g = geometryAt(i);
    if (g?.type === 'Point' && lens.shows(lens.toScreen(g.coordinates.values[0], g.coordinates.values[1])))
      inView += stride;
  }
  return Math.min(Math.max(Math.sqrt(2000 / inView), 0.27), 1);
}

/** Paints one geometry after another, with many pauses. Each polygon is filled by the even-odd rule. */
export function* paintInSteps(
  context: Context,
  lens: Lens,
  count: number,
  geometryAt: (index: number) => Geometry | null,
  styleAt: (index: number) => Style | null,
): Generator<void> {
  /** The style of the last dot at each pixel. Another one there, in the same style, would not be seen. */
  const dots = new Map<number, Style>();
  const scale = dotScale(lens, count, geometryAt);
  let applied: Style | undefined;
  for (let i = 0; i < count; i++) {
    const geometry = geometryAt(i);
    const style = geometry && styleAt(i);
    if (!style) continue;
    if (style !== applied) applyStyle(context, style);
    applied = style;
    for (const part of isCollection(geometry) ? primitives(geometry) : [geometry]) {
      if (part.type !== 'Point') {
        yield* paintRings(context, part, lens, style);
        continue;
      }
      const point = lens.toScreen(part.coordinates.values[0], part.coordinates.values[1]);
      const pixel = Math.round(point.left) + 2 ** 15 * Math.round(point.top);
      if (lens.shows(point) && dots.get(pixel) !== style) {
        dots.set(pixel, style);
        context.beginPath();
        addDot(context, point, scale * (1 + 2 * (style.width ?? 1.5)));
        context.fill();
      }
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
