// The pages of the manual, and files for the names that its commands use.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { layerOf, readWkt, writeLayer } from '../src/index.ts';

export const PAGES = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];

/** The code of each block in one of the languages. */
export function blocksIn(page, languages) {
  const blocks = readFileSync(page, 'utf8').matchAll(new RegExp(`^\`\`\`(?:${languages})\n(.*?)^\`\`\``, 'gms'));
  return Array.from(blocks, ([, code]) => code);
}

const BOW_TIE = 'POLYGON ((0 50, 2 52, 2 50, 0 52, 0 50))';
const SQUARE = 'POLYGON ((-1 51, 0 51, 0 52, -1 52, -1 51))';
const CASES = `<run><case><a>${SQUARE}</a><test><op name="getArea" arg1="A">1</op></test></case></run>`;

export async function writeManualFiles(folder) {
  const features = [SQUARE, BOW_TIE].map((wkt, i) => ({
    geometry: readWkt(`SRID=4326;${wkt}`),
    properties: { name: `plot ${i}`, owner: 'the parish', value: 150_000 },
  }));
  const written = async (format, count) =>
    (await writeLayer(layerOf(features.slice(0, count), { name: 'parcels' }), format)).bytes;
  const [zip, square] = [await written('shapefile', 2), await written('geojson', 1)];
  const files = {
    ...unzipSync(zip),
    'parcels.zip': zip,
    'flood.geojson': square,
    'neighbourhoods.geojson': square,
    'upload.geojson': square,
    'listings.csv': 'id,lon,lat\n1,-0.128,51.507\n2,3,50\n',
    'a.wkt': BOW_TIE,
    'b.wkt': SQUARE,
    'cases.xml': CASES,
    'overlay.xml': CASES,
    'cases/area.xml': CASES,
    'rules.json': blocksIn('docs/rules.md', 'json')[0],
  };
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
