import type { Geometry } from '../src/index.ts';
import { Shapes } from '../testing/random-shapes.ts';
import { topobench } from './library.ts';

// Shapes on which a careless index or sweep is quadratic. Each takes the number of vertices, holes or parts.

const { multiPolygon, polygon } = topobench;

function ring(count: number, vertex: (i: number) => number[]): number[][] {
  return Array.from({ length: count + 1 }, (_, i) => vertex(i % count));
}

function polar(radius: number, angle: number, x = 0, y = 0): number[] {
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}

/** An arm half a unit wide, wound a unit apart, with edges about a unit long. */
export function spiral(count: number): Geometry {
  const half = count >> 1;
  return polygon([
    ring(2 * half, (i) => {
      const angle = Math.sqrt(4 * Math.PI * (i < half ? i : 2 * half - 1 - i) + 400);
      return polar(angle / (2 * Math.PI) + (i < half ? 0.5 : 0), angle);
    }),
  ]);
}

/** Teeth a unit wide and a unit apart, as long as the comb is wide. */
export function comb(count: number): Geometry {
  const width = 2 * (count >> 2);
  const teeth = Array.from({ length: 2 * width }, (_, i) => [i >> 1, (i + 1) & 2 ? width : 1]);
  return polygon([[[width, 0], [0, 0], ...teeth.slice(1), [width, 1], [width, 0]]]);
}

/** Spikes from a radius of 1 to one of 1,000. */
export function star(count: number): Geometry {
  return polygon([ring(count, (i) => polar(i % 2 === 0 ? 1000 : 1, (2 * Math.PI * i) / count))]);
}

/** A square with diamonds cut out of it, a unit apart. */
export function sieve(holes: number): Geometry {
  const side = Math.ceil(Math.sqrt(holes));
  const shell = ring(4, (i) => [(i + 1) & 2 ? side : 0, i & 2 ? side : 0]);
  const diamond = (k: number) =>
    ring(4, (i) => polar(0.3, (-i * Math.PI) / 2, 0.5 + (k % side), 0.5 + Math.floor(k / side)));
  return polygon([shell, ...Array.from({ length: holes }, (_, k) => diamond(k))]);
}

/** Diamond-shaped bands, each in the hole of the next. */
export function target(bands: number): Geometry {
  const diamond = (size: number) => ring(4, (i) => [[size, 0, -size, 0][i], [0, size, 0, -size][i]]);
  return multiPolygon(Array.from({ length: bands }, (_, k) => polygon([diamond(2 * k + 2), diamond(2 * k + 1)])));
}

/** Triangles that all touch in one point. */
export function flower(petals: number): Geometry {
  const petal = (k: number) => ring(3, (i) => (i === 0 ? [0, 0] : polar(1000, (Math.PI * (2 * k + i)) / petals)));
  return multiPolygon(Array.from({ length: petals }, (_, k) => polygon([petal(k)])));
}

/** Discs of 32 sides, strewn so that they lie about 30 deep. */
export function discs(count: number): Geometry[] {
  const random = new Shapes(2);
  const side = Math.sqrt(count / 10);
  return Array.from({ length: count }, () => {
    const [x, y] = [side * random.next(), side * random.next()];
    return polygon([ring(32, (i) => polar(1, (Math.PI * i) / 16, x, y))]);
  });
}

/** Pairs of overlapping polygons with ten vertices each. */
export function smallPairs(count: number): Geometry[][] {
  const random = new Shapes(3);
  const blob = (x: number) =>
    polygon(
      [ring(10, (i) => polar(0.5 + random.next(), (Math.PI * i) / 5, x, 0))].map((r) => [...r.slice(0, -1), r[0]]),
    );
  return Array.from({ length: count }, () => [blob(0), blob(0.7)]);
}

/** An island whose coast is equally rough at every size, with edges about a unit long. */
export function island(count: number): Geometry {
  const random = new Shapes(4);
  const radius = count / 12;
  let swell = 0;
  const coast = Array.from({ length: count }, (_, i) => {
    swell = 0.995 * swell + 2 * (random.next() - 0.5);
    return polar(radius + swell * Math.min(1, (count - i) / 50), (2 * Math.PI * i) / count);
  });
  return polygon([[...coast, coast[0]]]);
}

/** A coverage of cells with wavy sides, of 20 vertices each. */
export function cells(count: number): Geometry[] {
  const side = Math.round(Math.sqrt(count));
  const place = (x: number, y: number) => [x + 0.4 * Math.sin(1.3 * y), y + 0.4 * Math.sin(1.7 * x)];
  return Array.from({ length: side * side }, (_, k) => {
    const [x, y] = [5 * (k % side), 5 * Math.floor(k / side)];
    const corner = (i: number) =>
      place(x + [i, 5, 15 - i, 0][Math.floor(i / 5)], y + [0, i - 5, 5, 20 - i][Math.floor(i / 5)]);
    return polygon([ring(20, corner)]);
  });
}
