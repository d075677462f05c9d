import { norm } from '../measure/length.ts';
import { positionText, sentence } from '../validity/report.ts';
import { nameOf } from '../validity/vertex-checks.ts';
import { type Advice, roughly } from './advice.ts';
import type { Outline } from './outline.ts';

/** In degrees. */
const SHARPEST = 1;

/** The angle at a corner in degrees, if it is acute, and otherwise 90. */
function acuteAngle(outline: Outline, corner: number): number {
  const before = outline.step(corner, -1);
  const after = outline.step(corner, 1);
  if (before < 0 || after < 0) return 90;
  const ux = outline.x(before) - outline.x(corner);
  const uy = outline.y(before) - outline.y(corner);
  const vx = outline.x(after) - outline.x(corner);
  const vy = outline.y(after) - outline.y(corner);
  // With one side of unit length the products neither overflow nor underflow.
  const size = norm(ux, uy);
  const along = (ux / size) * vx + (uy / size) * vy;
  return along > 0 ? (Math.atan2(Math.abs((ux / size) * vy - (uy / size) * vx), along) * 180) / Math.PI : 90;
}

export function isSpike(outline: Outline, corner: number): boolean {
  return acuteAngle(outline, corner) < SHARPEST;
}

/** Corners where an outline turns almost straight back. */
export function* spikes(outlines: readonly Outline[]): Generator<Advice> {
  for (const outline of outlines) {
    for (let corner = 0; corner < outline.corners; corner++) {
      if (!isSpike(outline, corner)) continue;
      const [before, after] = [outline.step(corner, -1), outline.step(corner, 1)];
      const returns = outline.x(before) === outline.x(after) && outline.y(before) === outline.y(after);
      const spare = returns ? [corner, Math.max(before, after)] : [corner];
      const at = outline.place(corner);
      const angle = roughly(acuteAngle(outline, corner));
      const how = angle === 0 ? 'straight back' : `back at an angle of ${angle}°`;
      const fix = { label: 'Remove the spike', action: 'remove', site: outline.site(...spare) } as const;
      yield {
        kind: 'spike',
        at,
        message: sentence(`${nameOf(outline)} turns ${how} at ${positionText(at)}`),
        sites: [outline.site(before, corner, after)],
        ...(outline.corners - spare.length >= outline.fewest && { fix }),
      };
    }
  }
}
