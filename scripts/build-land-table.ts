// Writes the coarse table of land by which advice tells swapped axes: npx tsx scripts/build-land-table.ts
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';

const [SOUTH, NORTH, WEST, EAST] = [-60, 84, -180, 180];
const path = createRequire(import.meta.url).resolve('world-atlas/land-10m.json');
const world: Topology<{ land: GeometryCollection }> = JSON.parse(readFileSync(path, 'utf8'));
const rings = feature(world, world.objects.land).features.flatMap(({ geometry }) =>
  geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : [],
);

// A cell has land if a coast has a vertex in it, or if its middle is inland.
const cells = new Set<string>();
const crossings = new Map<number, number[]>();
for (const ring of rings) {
  for (const [i, [x, y]] of ring.entries()) {
    cells.add(`${Math.floor(x)} ${Math.floor(y)}`);
    const [nextX, nextY] = ring[(i + 1) % ring.length];
    // Rays run south, where the atlas has no jumps to mind but for the edges that cross the antimeridian itself.
    if (Math.abs(nextX - x) > 180 || y < SOUTH) continue;
    for (let column = Math.floor(Math.min(x, nextX)); column <= Math.max(x, nextX); column++) {
      const middle = column + 0.5;
      if (x <= middle === nextX <= middle) continue;
      crossings.set(column, [...(crossings.get(column) ?? []), y + ((nextY - y) * (middle - x)) / (nextX - x)]);
    }
  }
}

function hasLand(x: number, y: number): boolean {
  const below = crossings.get(x)?.filter((latitude) => latitude < y + 0.5) ?? [];
  return x >= WEST && x < EAST && (cells.has(`${x} ${y}`) || below.length % 2 === 1);
}

const rows: string[] = [];
for (let y = SOUTH; y < NORTH; y++) {
  const turns: number[] = [];
  for (let x = WEST; x <= EAST; x++) if (hasLand(x, y) !== hasLand(x - 1, y)) turns.push(x);
  rows.push(`[${turns}]`);
}

writeFileSync(
  new URL('../src/algorithms/advice/land.generated.ts', import.meta.url),
  `// Made by scripts/build-land-table.ts from Natural Earth's land at 1:10 million, which is in the public domain.

/** For each degree of latitude from ${SOUTH} north: the whole longitudes at which cells with land begin and end, by turns. */
// biome-ignore format: it is a table
export const LAND: readonly (readonly number[])[] = [${rows}];
`,
);
