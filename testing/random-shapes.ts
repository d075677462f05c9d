import { makeValid } from '../src/algorithms/repair/make-valid.ts';
import { isValid } from '../src/algorithms/validity/validate.ts';
import {
  geometryCollection,
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  polygon,
} from '../src/geometry/constructors.ts';
import { mapVertices } from '../src/geometry/editor.ts';
import type { Geometry, Polygon } from '../src/geometry/types.ts';

/** Awkward shapes, the same for a seed on every machine. */
export class Shapes {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x9e3779b1);
  }

  /** From 0 up to 1. */
  next(): number {
    const word = (): number => {
      this.state = (Math.imul(this.state, 747796405) + 2891336453) | 0;
      const mixed = Math.imul((this.state >>> ((this.state >>> 28) + 4)) ^ this.state, 277803737);
      return ((mixed >>> 22) ^ mixed) >>> 0;
    };
    return (word() + word() / 2 ** 32) / (2 ** 32 + 1);
  }

  /** From `least` to `most`, both included. */
  whole(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.whole(0, choices.length - 1)];
  }

  some<T>(least: number, most: number, make: (i: number) => T): T[] {
    return Array.from({ length: this.whole(least, most) }, (_, i) => make(i));
  }

  gridVertices(least: number, most: number, size = 6): number[][] {
    return this.some(least, most, () => [this.whole(0, size), this.whole(0, size)]);
  }

  /** Rings on a small grid, where touches and overlaps are common. Most are invalid. */
  anyGridArea(): Geometry {
    const size = this.whole(3, 7);
    const ring = (isShell: boolean): number[][] => {
      const [x, y, w, h] =
        isShell && this.next() < 0.5 ? [0, 0, size, size] : this.some(4, 4, () => this.whole(0, size));
      const box = [
        [x, y],
        [w, y],
        [w, h],
        [x, h],
      ];
      return closed(this.next() < 0.4 ? box : this.gridVertices(3, this.pick([3, 3, 4, 7]), size));
    };
    const part = (): Polygon => polygon(this.some(1, this.pick([1, 2, 4]), (i) => ring(i === 0)));
    return this.next() < 0.6 ? part() : multiPolygon(this.some(2, 3, part));
  }

  /** A valid area on a small grid; or one repaired from there, whose crossings are rounded onto nearly straight edges. */
  gridArea(): Geometry {
    for (;;) {
      const g = this.anyGridArea();
      if (isValid(g)) return g;
      if (this.next() < 0.05) return makeValid(g, { method: this.pick(['structure', 'linework']) });
    }
  }

  /** Any valid type on a small grid, overlapping collections included. */
  gridGeometry(depth = 0): Geometry {
    const line = (): ReturnType<typeof lineString> => {
      const vertices = this.gridVertices(2, 5);
      const g = lineString(this.next() < 0.2 ? closed(vertices) : vertices);
      return isValid(g) ? g : line();
    };
    const kind = this.whole(0, depth > 0 ? 6 : 9);
    if (kind === 0) return multiPoint(this.gridVertices(1, 4).map((vertex) => point(vertex)));
    if (kind === 1) return line();
    if (kind <= 3) return multiLineString(this.some(0, 3, line));
    return kind <= 6 ? this.gridArea() : geometryCollection(this.some(1, 3, () => this.gridGeometry(depth + 1)));
  }

  /** A valid polygon round (3, 3) with no vertex on a grid, and perhaps a hole. */
  blob(most = 12): Geometry {
    const ring = (least: number, reach: number): number[][] => {
      const count = this.whole(4, most);
      return closed(
        Array.from({ length: count }, (_, i) => {
          const angle = (2 * Math.PI * (i + 0.8 * this.next())) / count;
          const radius = least + reach * this.next();
          return [3 + radius * Math.cos(angle), 3 + radius * Math.sin(angle)];
        }),
      );
    };
    return makeValid(polygon(this.next() < 0.5 ? [ring(0.5, 2.5)] : [ring(2, 1), ring(0.1, 0.8)]));
  }

  /** The same shape moved, turned or shaken by a few units in the last place. */
  nudged(g: Geometry): Geometry {
    const few = (): number => this.whole(-4, 4) * Number.EPSILON;
    const [dx, dy, angle] = [few(), few(), few()];
    const moves: ((x: number, y: number) => [number, number])[] = [
      (x, y) => [x + 2 * dx, y + 2 * dy],
      (x, y) => [x - angle * (y - 3), y + angle * (x - 3)],
      (x, y) => [x * (1 + few()), y * (1 + few())],
    ];
    return makeValid(mapVertices(g, this.pick(moves)));
  }

  /** Slivers and needles, down to an ulp wide, that lie almost along one line or pass almost through one point. */
  slivers(slope: number): Geometry {
    const width = 10 ** -this.whole(8, 16);
    const near = (x: number): number[] => [x, 3 + slope * (x - 3) + width * (this.next() - 0.5)];
    const needle = (): number[][] => {
      const [dx, dy] = [3 * this.next(), 6 * this.next() - 3];
      return [
        [3 - dx, 3 - dy],
        [3 + dx, 3 + dy],
        [3 + dx + width, 3 + dy - width],
      ];
    };
    const sliver = (): number[][] => this.some(3, 5, () => near(6 * this.next()));
    const box = closed([
      [-1, -1],
      [7, -1],
      [7, 7],
      [-1, 7],
    ]);
    const rings = this.some(1, 4, () => closed(this.next() < 0.5 ? needle() : sliver()));
    return makeValid(this.next() < 0.3 ? polygon([box, ...rings]) : multiPolygon(rings.map((ring) => polygon([ring]))));
  }

  /** A pair of valid areas of the named family. */
  pair(family: (typeof FAMILIES)[number]): [Geometry, Geometry] {
    if (family === 'a small grid') return [this.gridArea(), this.gridArea()];
    if (family === 'a shape against itself, off by ulps') {
      const g = this.next() < 0.6 ? this.blob() : this.gridArea();
      return [g, this.nudged(g)];
    }
    if (family === 'slivers and needles') {
      const slope = 2 * this.next() - 1;
      return [this.slivers(slope), this.next() < 0.7 ? this.slivers(slope) : this.blob()];
    }
    const [scale, offset] = family === 'coordinates near 1e7' ? [10 ** this.whole(-7, 2), 1e7] : [1e-8, 1e-7];
    const place = (g: Geometry): Geometry =>
      makeValid(mapVertices(g, (x, y) => [offset + scale * x, offset + scale * y]));
    const [a, b] = this.pair(FAMILIES[this.whole(0, 2)]);
    return [place(a), place(b)];
  }
}

export const FAMILIES = [
  'a small grid',
  'a shape against itself, off by ulps',
  'slivers and needles',
  'coordinates near 1e7',
  'coordinates near 1e-7',
] as const;

function closed(vertices: number[][]): number[][] {
  return [...vertices, vertices[0]];
}
