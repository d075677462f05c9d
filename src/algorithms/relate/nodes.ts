import { Crossing } from '../../kernel/crossing.ts';
import { cellBits } from './matrix.ts';
import type { Operand } from './operand.ts';
import { Spokes } from './spokes.ts';

// What the neighbourhood of one point says about the matrix of two operands.

const spokes = new Spokes();
const crossing = new Crossing();

/** At (x, y), given for each operand all its segments that hold the point, each once, or nothing to look them up. */
export function bitsAtVertex(a: Operand, b: Operand, x: number, y: number, ofA?: number[], ofB?: number[]): number {
  spokes.clear();
  gather(a, 0, x, y, ofA);
  gather(b, 1, x, y, ofB);
  return spokes.turn() | cellBits(a.locateNode(spokes, 0, x, y), b.locateNode(spokes, 1, x, y), 0);
}

function gather(own: Operand, operand: number, x: number, y: number, segments: number[] | undefined): void {
  const before = spokes.count;
  if (segments) for (const s of segments) spokes.add(own.paths, operand, s, x, y);
  else spokes.addAt(own.paths, own.tree, operand, x, y);
  const isKnown = own.dimension < 2 || (spokes.count > before && !own.isTangled);
  spokes.windings[operand] = isKnown ? Number.NaN : own.locator.winding(x, y);
}

/** At the true crossing of segment `s` of `first` and `t` of `second`, each of which is `a` or `b`. */
export function bitsAtCrossing(a: Operand, b: Operand, first: Operand, s: number, second: Operand, t: number): number {
  crossing.set(first.paths.xy, s, second.paths.xy, t);
  spokes.clear();
  for (let operand = 0; operand < 2; operand++) {
    const own = operand === 0 ? a : b;
    const before = spokes.count;
    if (!spokes.addThrough(own.paths, own.tree, operand, crossing, own === first ? s : -1, own === second ? t : -1)) {
      return bitsAtVertex(a, b, crossing.x, crossing.y);
    }
    const isKnown = own.dimension < 2 || (spokes.count > before && !own.isTangled);
    spokes.windings[operand] = isKnown ? Number.NaN : own.windingAtCrossing(crossing);
  }
  const nowhere = Number.NaN;
  return (
    spokes.turn() | cellBits(a.locateNode(spokes, 0, nowhere, nowhere), b.locateNode(spokes, 1, nowhere, nowhere), 0)
  );
}
