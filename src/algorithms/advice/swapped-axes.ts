import { type Envelope, isEmptyEnvelope } from '../../geometry/envelope.ts';
import { forEachSequence } from '../../geometry/traversal.ts';
import type { Geometry, Position } from '../../geometry/types.ts';
import { positionText } from '../validity/report.ts';
import type { Advice } from './advice.ts';
import { LAND } from './land.generated.ts';

/** The table of land starts here. Places from America land south of it when swapped, and little else does. */
const ANTARCTIC = -60;
/** Reprojection leaves the poles a little past 90. */
const POLE = 90.001;

/** For each cell of one degree that a box meets, whether there is land in it. */
function landIn({ minX, minY, maxX, maxY }: Envelope): boolean[] {
  const cells: boolean[] = [];
  for (let y = Math.floor(minY); y <= maxY; y++) {
    const turns = y < ANTARCTIC ? [] : (LAND[y - ANTARCTIC] ?? []);
    for (let x = Math.floor(minX); x <= maxX; x++) cells.push(turns.filter((turn) => turn <= x).length % 2 === 1);
  }
  return cells;
}

/** The first vertex for which the test holds. */
function findVertex(g: Geometry, test: (x: number, y: number) => boolean): Pick<Advice, 'at' | 'sites'> | undefined {
  let found: Pick<Advice, 'at' | 'sites'> | undefined;
  forEachSequence(g, ({ values, dimension }, _, ring, path) => {
    for (let i = 0; i < values.length && !found; i += dimension) {
      const at: Position = [values[i], values[i + 1]];
      if (Number.isFinite(at[0] + at[1]) && test(...at)) {
        found = { at, sites: [{ part: [...path], ring, vertices: [i / dimension] }] };
      }
    }
  });
  return found;
}

function hasDecimals(g: Geometry, least: number): boolean {
  const isFiner = (value: number): boolean => Number(value.toFixed(least - 1)) !== value;
  return findVertex(g, (x, y) => isFiner(x) && isFiner(y)) !== undefined;
}

/**
 * Whether longitude and latitude seem to have changed places: Y is no latitude but X could be one, or a small shape
 * that lies far out at sea would lie on land. Unless the coordinates are `known` to be degrees they must also look the
 * part, since most drawings in the plane fit the same range.
 */
export function swappedAxes(g: Geometry, box: Envelope, known: boolean): Advice[] {
  const { minX, minY, maxX, maxY } = box;
  const [farX, farY] = [Math.max(-minX, maxX), Math.max(-minY, maxY)];
  if (isEmptyEnvelope(box) || farX > 90 || farY > 180) return [];
  const size = Math.max(maxX - minX, maxY - minY);
  if (!known && size > 30) return [];
  const isAshore = (): boolean => landIn({ minX: minY, minY: minX, maxX: maxY, maxY: maxX }).includes(true);
  const fix = { label: 'Swap X and Y', action: 'swap-axes' } as const;
  const verdict = 'Longitude and latitude are probably swapped';

  if (farY > POLE) {
    const place = findVertex(g, (_, y) => Math.abs(y) > POLE);
    if (!place || !(known || (isAshore() && (hasDecimals(g, 1) || (size <= 5 && maxY < 0))))) return [];
    const message = `${verdict}: at ${positionText(place.at)}, Y is too large for a latitude. X should be the longitude.`;
    return [{ kind: 'swapped-axes', ...place, message, fix }];
  }
  if (size > (known ? 5 : 1) || (!known && Math.max(farX, farY) < 20)) return [];
  if (landIn(box).includes(true) || !isAshore() || !hasDecimals(g, known ? 1 : 3)) return [];
  const place = findVertex(g, () => true);
  if (!place) return [];
  const where = maxY < ANTARCTIC ? 'in the Antarctic' : 'at sea';
  const message = `${verdict}: ${positionText(place.at)} is ${where}, and the other way round it is on or near land.`;
  return [{ kind: 'swapped-axes', ...place, message, fix }];
}
