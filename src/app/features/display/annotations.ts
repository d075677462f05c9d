import { isClosed, sequenceLength, vertexAt } from '../../../geometry/sequence.ts';
import { forEachSequence } from '../../../geometry/traversal.ts';
import type { Sequence } from '../../../geometry/types.ts';
import type { ScreenPoint } from '../../canvas/camera.ts';
import type { Lens } from '../../canvas/lens.ts';
import { addDot } from '../../canvas/paint-geometry.ts';
import type { Painter } from '../../canvas/painter.ts';
import { cssColor, LABEL_FONT } from '../../canvas/palette.ts';
import { currentScene, drawnAt, type Shape } from '../../canvas/scene.ts';
import { positionOf, type ShownVertex, screenDistance, verticesToShow } from '../../canvas/vertices.ts';
import { useDisplay } from './settings.ts';

type Context = CanvasRenderingContext2D;

/** Arrows are at least this many pixels apart along a line. */
const ARROW_SPACING = 44;
const MOST_STRANDS = 2000;
const LINE_HEIGHT = 13;

function visibleSequences({ geometry, picture = geometry }: Shape, lens: Lens, leastSize: number): Sequence[] {
  const found: Sequence[] = [];
  forEachSequence(picture, (coordinates, owner) => {
    const box = owner.type !== 'Point' && found.length < MOST_STRANDS ? lens.extent(coordinates) : undefined;
    if (box && box.right - box.left + (box.bottom - box.top) >= leastSize) found.push(coordinates);
  });
  return found;
}

function paintArrows(context: Context, shape: Shape, lens: Lens): void {
  context.beginPath();
  let last: ScreenPoint = { left: 0, top: 0 };
  let lastArrow = last;
  const lineTo = (left: number, top: number): void => {
    const middle = { left: (left + last.left) / 2, top: (top + last.top) / 2 };
    const length = screenDistance(last, { left, top });
    const [x, y] = [(left - last.left) / length, (top - last.top) / length];
    last = { left, top };
    if (length === 0 || (length < ARROW_SPACING / 2 && screenDistance(middle, lastArrow) < ARROW_SPACING)) return;
    lastArrow = middle;
    context.moveTo(middle.left + 5 * x, middle.top + 5 * y);
    context.lineTo(middle.left - 4 * x + 4 * y, middle.top - 4 * y - 4 * x);
    context.lineTo(middle.left - 4 * x - 4 * y, middle.top - 4 * y + 4 * x);
  };
  const moveTo = (left: number, top: number): void => {
    last = { left, top };
    lastArrow = last;
  };
  for (const coordinates of visibleSequences(shape, lens, ARROW_SPACING / 2))
    lens.trace({ moveTo, lineTo }, coordinates);
  context.fill();
}

function paintStarts(context: Context, shape: Shape, lens: Lens): void {
  context.lineWidth = 1.5;
  for (const coordinates of visibleSequences(shape, lens, 12)) {
    const start = lens.toScreen(...positionOf(coordinates, 0));
    if (!lens.shows(start)) continue;
    context.beginPath();
    addDot(context, start, 4);
    context.fill();
    context.beginPath();
    addDot(context, start, 7);
    context.stroke();
  }
}

/** The way out of a vertex's corner, where its label is clear of its edges. */
function outward({ coordinates, vertex }: ShownVertex, point: ScreenPoint, lens: Lens): [number, number] {
  const count = sequenceLength(coordinates);
  const previous = vertex > 0 ? vertex - 1 : isClosed(coordinates) ? count - 2 : -1;
  const ways = [previous, vertex + 1]
    .filter((i) => i >= 0 && i < count)
    .map((i) => {
      const other = lens.toScreen(...positionOf(coordinates, i));
      const length = screenDistance(point, other);
      return [(point.left - other.left) / length || 0, (point.top - other.top) / length || 0];
    });
  const [x, y] = ways.reduce(([sumX, sumY], [wayX, wayY]) => [sumX + wayX, sumY + wayY], [0, 0]);
  const size = Math.hypot(x, y);
  return size > 0.1 ? [x / size, y / size] : [0.7, -0.7];
}

/** Labels vertices, leaving out those whose labels would cover earlier ones. Vertices in one place share a label. */
function paintLabels(context: Context, shape: Shape, lens: Lens, taken: DOMRect[]): void {
  const { numbers, coordinates } = useDisplay.getState();
  const places = new Map<string, ShownVertex[]>();
  for (const vertex of verticesToShow(shape.geometry, lens)) {
    const key = vertexAt(vertex.coordinates, vertex.vertex).join(' ');
    places.set(key, [...(places.get(key) ?? []), vertex]);
  }
  context.font = LABEL_FONT;
  context.strokeStyle = cssColor('canvas');
  context.lineWidth = 3;
  context.lineJoin = 'round';
  for (const [ordinates, vertices] of places) {
    const [first] = vertices;
    const text = [numbers && vertices.map(({ vertex }) => vertex).join(', '), coordinates && `(${ordinates})`]
      .filter(Boolean)
      .join(' ');
    const point = lens.toScreen(...drawnAt(positionOf(first.coordinates, first.vertex)));
    const [x, y] = outward(first, point, lens);
    const { width } = context.measureText(text);
    const left = point.left + 9 * x + ((Math.min(Math.max(2 * x, -1), 1) - 1) * width) / 2;
    const box = new DOMRect(
      Math.min(Math.max(left, 2), lens.frame.width - width - 2),
      point.top + 13 * y - LINE_HEIGHT / 2,
      width + 2,
      LINE_HEIGHT,
    );
    if (
      taken.some(
        (other) => other.left < box.right && box.left < other.right && other.top < box.bottom && box.top < other.bottom,
      )
    )
      continue;
    taken.push(box);
    context.strokeText(text, box.left, box.bottom - 2.5);
    context.fillText(text, box.left, box.bottom - 2.5);
  }
}

/** Paints the arrows, start points and labels that are switched on. */
export function paintAnnotations({ context, lensOf }: Painter): void {
  const { numbers, coordinates, arrows, starts } = useDisplay.getState();
  const taken: DOMRect[] = [];
  for (const shape of currentScene().shapes) {
    const lens = lensOf(shape.space);
    if (!lens || shape.faded) continue;
    context.fillStyle = cssColor(shape.color);
    context.strokeStyle = cssColor(shape.color);
    if (arrows) paintArrows(context, shape, lens);
    if (starts) paintStarts(context, shape, lens);
    if (numbers || coordinates) paintLabels(context, shape, lens, taken);
  }
}
