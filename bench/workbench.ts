import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vertexCount } from '../src/geometry/traversal.ts';
import { type Place, rawCountries } from './data.ts';
import { table, verdict } from './timing.ts';
import { firstPaintSize, libraryBundleSize } from './workbench/bundles.ts';
import { dragLatencies } from './workbench/dragging.ts';
import { writeShapefile } from './workbench/files.ts';
import { joinTime } from './workbench/joining.ts';
import { peakMemory } from './workbench/memory.ts';
import { quantile } from './workbench/session.ts';
import { dropOnce, longestWhileOperating, panAndZoom } from './workbench/world.ts';

type Report = (what: string, measured: number | undefined, target: number, note?: string) => void;

const PAGES = 3;

/** The countries again and again, until they have that many vertices. */
function repeated(places: readonly Place[], vertices: number): Place[] {
  const all: Place[] = [];
  for (let count = 0; count < vertices; count += vertexCount(all[all.length - 1].geometry)) {
    all.push(places[all.length % places.length]);
  }
  return all;
}

function reportSpread(report: Report, what: string, values: readonly number[], target: number): void {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  report(what, mean, target, `mean; 95% within ${quantile(values, 0.95).toFixed(0)}`);
}

const MEASURES: Record<string, (report: Report, folder: string) => Promise<void>> = {
  async bundles(report, folder) {
    report('First paint, KB of gzipped script', firstPaintSize(), 200);
    report('Library bundle, KB gzipped', await libraryBundleSize(folder), 40);
  },
  async drag(report) {
    reportSpread(report, 'Drag until current, ms', await dragLatencies(), 50);
  },
  async drop(report, folder) {
    const paths = await writeShapefile(folder, 'countries', rawCountries());
    const drops = [];
    for (let round = 0; round < PAGES; round++) drops.push(await dropOnce(paths));
    const [ms, longest] = [drops.map((drop) => drop.ms), drops.map((drop) => drop.longest)];
    report('Drop all countries, ms', quantile(ms, 0.5), 1500, `median of ${PAGES} fresh pages`);
    report('Longest task while loading, ms', quantile(longest, 0.5), 100, '0 stands for under 50');
  },
  async frames(report, folder) {
    const { map, plane } = await panAndZoom(await writeShapefile(folder, 'countries', rawCountries()));
    reportSpread(report, 'A frame on the map, ms', map, 33);
    reportSpread(report, 'A frame in plane view, ms', plane, 33);
  },
  async operating(report) {
    const [canada] = rawCountries().filter(({ name }) => name === 'Canada');
    report(
      'Longest task while operating, ms',
      await longestWhileOperating(canada.geometry),
      100,
      'Canada, pasted and buffered',
    );
  },
  async join(report, folder) {
    const times = [];
    for (let round = 0; round < PAGES; round++) times.push(await joinTime(folder));
    report('Tag 88,000 points, ms', quantile(times, 0.5), 200, `median of ${PAGES} fresh pages`);
  },
  async memory(report, folder) {
    const paths = await writeShapefile(folder, 'many', repeated(rawCountries(), 5e6));
    report('5 million vertices, peak MB', await peakMemory(paths), 600, 'the page and its workers');
  },
};

/** The built page in headless Chromium. `only` chooses among the measures by name. */
export async function benchWorkbench(only: RegExp | undefined): Promise<void> {
  const row = table('The workbench', ['What', 'Measured', 'At most', 'Target', 'Method']);
  const report: Report = (what, measured, target, note = '') =>
    row(what, measured ?? 'not here', String(target), measured === undefined ? '' : verdict(measured <= target), note);
  const folder = mkdtempSync(join(tmpdir(), 'topobench-'));
  try {
    for (const [name, measure] of Object.entries(MEASURES)) if (only?.test(name) ?? true) await measure(report, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
