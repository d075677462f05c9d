import type { Envelope } from '../geometry/envelope.ts';
import { hasM, hasZ } from '../geometry/sequence.ts';
import type { Polygon, Sequence } from '../geometry/types.ts';
import { LineworkBuilder } from './linework.ts';
import { ringOrientation } from './orientation.ts';

/**
 * Linework in which each path says how much the winding number rises from its right to its left. Lines weigh 0. Rings
 * weigh 1 or -1, whichever way they run, so that a shell adds 1 to what it holds and a hole takes 1 away.
 */
export class WeightedPaths extends LineworkBuilder {
  readonly weights: number[] = [];

  /** With `window`, stretches outside it may be cut short; the paths and windings within it stay exactly the same. */
  addLines(lines: readonly Sequence[], window?: Envelope): void {
    for (const line of lines) {
      this.addSeen(line, false, window);
      this.weights.push(0);
    }
  }

  addPolygons(polygons: readonly Polygon[], window?: Envelope): void {
    for (const { rings } of polygons) this.addRings(rings, window);
  }

  /** Adds a shell and its holes. */
  addRings(rings: readonly Sequence[], window?: Envelope): void {
    for (let ring = 0; ring < rings.length; ring++) {
      const before = this.count;
      this.addSeen(rings[ring], true, window);
      const isClockwise = this.count > before + 1 && ringOrientation(rings[ring]) < 0;
      this.weights.push(isClockwise === (ring === 0) ? -1 : 1);
    }
  }

  /** Adds closed curves that count as they run. */
  addCurves(curves: readonly Sequence[], weight: number): void {
    for (const curve of curves) {
      this.addPath(curve, true);
      this.weights.push(weight);
    }
  }

  private addSeen(source: Sequence, close: boolean, window: Envelope | undefined): void {
    if (!window) {
      this.addPath(source, close);
      return;
    }
    const { values, dimension, layout } = source;
    const { minX, minY, maxX, maxY } = window;
    const last = values.length - dimension;
    // The sides of the window that the last vertex kept, and all since, are beyond. While there is one, the stretch
    // and its short cut enclose nothing of the window.
    let sides = 0;
    let own = 0;
    for (let i = -dimension; i <= last; i += dimension) {
      const x = values[Math.min(i + dimension, last)];
      const y = values[Math.min(i + dimension, last) + 1];
      const next = x * 0 + y * 0 === 0 ? +(x < minX) | (+(x > maxX) << 1) | (+(y < minY) << 2) | (+(y > maxY) << 3) : 0;
      sides &= next;
      if (i >= 0 && (sides === 0 || i === last || i === 0)) {
        if (this.add(values[i], values[i + 1]) && this.zm) {
          this.setZm(hasZ(layout) ? values[i + 2] : Number.NaN, hasM(layout) ? values[i + dimension - 1] : Number.NaN);
        }
        sides = own & next;
      }
      own = next;
    }
    this.endPath(close);
  }
}
