import { type Frame, placeAt, screenLeft, screenTop } from './frame.ts';
import { cssColor, LABEL_FONT } from './palette.ts';
import { ticks } from './ticks.ts';

const SPACING = 56;

function gridValues(frame: Frame): { xs: number[]; ys: number[] } {
  const [minX, maxY] = placeAt(frame, { left: 0, top: 0 });
  const [maxX, minY] = placeAt(frame, { left: frame.width, top: frame.height });
  return { xs: ticks(minX, maxX, SPACING / frame.a), ys: ticks(minY, maxY, SPACING / frame.a) };
}

export function paintGrid(context: CanvasRenderingContext2D, frame: Frame): void {
  const { xs, ys } = gridValues(frame);
  const colorOf = (value: number): string => cssColor(value === 0 ? 'grid-strong' : 'grid');
  for (const x of xs) {
    context.fillStyle = colorOf(x);
    context.fillRect(Math.floor(screenLeft(frame, x, 0)), 0, 1, frame.height);
  }
  for (const y of ys) {
    context.fillStyle = colorOf(y);
    context.fillRect(0, Math.floor(screenTop(frame, 0, y)), frame.width, 1);
  }
}

/** Labels the lines along the top and the right, where no controls are. */
export function paintGridLabels(context: CanvasRenderingContext2D, frame: Frame): void {
  const { xs, ys } = gridValues(frame);
  context.font = LABEL_FONT;
  context.fillStyle = cssColor('text-faint');
  const widest = xs.reduce((most, x) => Math.max(most, context.measureText(String(x)).width), 0);
  const spacing = (xs[1] - xs[0]) * frame.a;
  const every = Math.ceil((widest + 12) / spacing);
  xs.forEach((x) => {
    const left = screenLeft(frame, x, 0) + 4;
    const fits = left > 0 && left + widest < frame.width - 4;
    if (fits && Math.round(x / (xs[1] - xs[0])) % every === 0) context.fillText(String(x), left, 14);
  });
  context.textAlign = 'right';
  for (const y of ys) {
    const top = screenTop(frame, 0, y) - 4;
    if (top > 30 && top < frame.height - 48) context.fillText(String(y), frame.width - 6, top);
  }
  context.textAlign = 'left';
}
