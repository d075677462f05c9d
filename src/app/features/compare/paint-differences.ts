import type { ComparedVertex } from '../../../algorithms/compare/compare-vertices.ts';
import { lineString } from '../../../geometry/constructors.ts';
import type { Position } from '../../../geometry/types.ts';
import { addDot, paintGeometry } from '../../canvas/paint-geometry.ts';
import { type Painter, paintLabel } from '../../canvas/painter.ts';
import { cssColor } from '../../canvas/palette.ts';
import { rounded } from '../../ui/wording.ts';
import type { Differences } from './compare.tasks.ts';

const MOST_MARKS = 1500;

export function placeOf({ ordinates: [x, y] }: ComparedVertex): Position {
  return [x, y];
}

/** A ring where a vertex was, a dot where one is, a line for each move, and the largest gap with its length. */
export function paintDifferences(painter: Painter, { listed, largestGap }: Differences): void {
  const { context } = painter;
  const lens = painter.lensOf('a');
  if (!lens) return;
  let marks = 0;
  context.lineWidth = 1.5;
  for (const { from, to } of listed) {
    const [was, is] = [from, to].map((vertex) => vertex && lens.toScreen(...placeOf(vertex)));
    const [wasShown, isShown] = [was, is].map((point) => (point && lens.shows(point) ? point : undefined));
    if (!wasShown && !isShown) continue;
    if (++marks > MOST_MARKS) break;
    if (from && to) paintGeometry(context, lineString([placeOf(from), placeOf(to)]), lens, { color: 'highlight' });
    if (wasShown) {
      context.beginPath();
      addDot(context, wasShown, 6);
      context.strokeStyle = cssColor('a');
      context.stroke();
    }
    if (isShown) {
      context.beginPath();
      addDot(context, isShown, 4);
      context.fillStyle = cssColor('b');
      context.fill();
    }
  }
  const { distance, ends } = largestGap;
  if (!ends || distance === 0) return;
  paintGeometry(context, lineString(ends), lens, { color: 'text', dashed: true });
  const middle = lens.toScreen(ends[0][0] / 2 + ends[1][0] / 2, ends[0][1] / 2 + ends[1][1] / 2);
  if (lens.shows(middle)) paintLabel(painter, `Largest gap ${rounded(distance, 4)}`, middle);
}
