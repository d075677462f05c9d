import { polygon } from '../../geometry/constructors.ts';
import { primitives } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import type { Lens } from './lens.ts';
import { addDot, paintInSteps, paintOneInSteps } from './paint-geometry.ts';
import { type Color, cssColor } from './palette.ts';
import type { Shape } from './scene.ts';
import { verticesToShow } from './vertices.ts';

/** After Okabe and Ito's palette for colour-blind readers. Each shows on the light canvas and on the dark. */
const PART_COLORS: readonly Color[] = ['#2b83d6', '#e08a00', '#009e73', '#cc6fa5', '#d55e00', '#3fb0d8', '#9a8f00'];

function* paintBody(context: CanvasRenderingContext2D, lens: Lens, g: Geometry, shape: Shape): Generator<void> {
  if (shape.colouring === 'part') {
    const parts = primitives(g);
    const styles = PART_COLORS.map((color) => ({ ...shape, color }));
    yield* paintInSteps(
      context,
      lens,
      parts.length,
      (i) => parts[i],
      (i) => styles[i % styles.length],
    );
    return;
  }
  yield* paintOneInSteps(context, g, lens, shape);
  if (shape.colouring !== 'ring') return;
  const holes = primitives(g).flatMap((part) => (part.type === 'Polygon' ? part.rings.slice(1) : []));
  const style = { ...shape, color: 'highlight', fill: 0.16, width: 2 } as const;
  yield* paintInSteps(
    context,
    lens,
    holes.length,
    (i) => polygon([holes[i]]),
    () => style,
  );
}

/** Paints A, B or the result, with its vertices. */
export function* paintShape(context: CanvasRenderingContext2D, lens: Lens, shape: Shape): Generator<void> {
  const drawn = shape.picture ?? shape.geometry;
  yield* paintBody(context, lens, drawn, shape);
  if (shape.faded) return;
  const isResult = shape.subject === 'result';
  context.lineWidth = 1.5;
  context.strokeStyle = cssColor(shape.color);
  context.fillStyle = cssColor(isResult ? shape.color : 'canvas');
  for (const vertex of verticesToShow(drawn, lens)) {
    if (vertex.owner.type === 'Point') continue;
    context.beginPath();
    addDot(context, vertex, isResult ? 2.25 : 3);
    context.fill();
    if (!isResult) context.stroke();
  }
}
