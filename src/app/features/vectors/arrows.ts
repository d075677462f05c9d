import { sequenceLength } from '../../../geometry/sequence.ts';
import { primitives } from '../../../geometry/traversal.ts';
import type { Geometry, Position } from '../../../geometry/types.ts';
import { positionAt } from '../../../geometry/vertices.ts';
import { type Painter, paintLabel } from '../../canvas/painter.ts';
import { cssColor } from '../../canvas/palette.ts';
import { currentScene } from '../../canvas/scene.ts';

const HEAD_LENGTH = 14;
const HEAD_WIDTH = 5.5;

/** The first and the last vertex of each line. */
function arrowsOf(g: Geometry): [from: Position, to: Position][] {
  return primitives(g)
    .filter((part) => part.type === 'LineString')
    .map(({ coordinates }) => [positionAt(coordinates, 0), positionAt(coordinates, sequenceLength(coordinates) - 1)]);
}

/** Gives the first lines of B an arrowhead and a name each. */
export function paintArrows(painter: Painter, names: readonly string[]): void {
  const shape = currentScene().shapes.find(({ subject, faded }) => subject === 'b' && !faded);
  const lens = painter.lensOf('b');
  if (!shape || !lens) return;
  const { context } = painter;
  for (const [i, arrow] of arrowsOf(shape.geometry).slice(0, names.length).entries()) {
    const [tail, tip] = arrow.map((place) => lens.toScreen(...place));
    const length = Math.hypot(tip.left - tail.left, tip.top - tail.top);
    const [x, y] = [(tip.left - tail.left) / length, (tip.top - tail.top) / length];
    if (length > 0 && lens.shows(tip)) {
      context.beginPath();
      context.moveTo(tip.left, tip.top);
      for (const side of [HEAD_WIDTH, -HEAD_WIDTH]) {
        context.lineTo(tip.left - HEAD_LENGTH * x - side * y, tip.top - HEAD_LENGTH * y + side * x);
      }
      context.fillStyle = cssColor('b');
      context.fill();
    }
    const middle = { left: (tail.left + tip.left) / 2, top: (tail.top + tip.top) / 2 };
    if (lens.shows(middle)) paintLabel(painter, names[i], middle, 'b');
  }
}
