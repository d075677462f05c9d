import type { ReadLog } from '../files/read-log.ts';
import { CRS_KEYWORDS } from '../wkt/keywords.ts';
import { currentCode, parseCrsName } from './names.ts';
import { loadSystems, type SystemRow } from './table.ts';

const DEFINITION = new RegExp(`^(?:${CRS_KEYWORDS})\\s*[[(]`, 'i');
const OWN_CODE = /(?:AUTHORITY|ID)\[\s*"(?:EPSG|ESRI)"\s*,\s*"?(\d{1,9})"?\s*\]\s*\]$/i;
const WGS_84 = 'wgs1984 spheroid 6378137 298.2572236 primem 0 unit 0.01745329252';

/** The name that a definition in WKT gives itself. */
export function systemName(wkt: string): string | undefined {
  return /"([^"]*)"/.exec(wkt)?.[1].replaceAll('_', ' ');
}

/** The SRID and the definition that the text of a .prj gives. */
export async function describeSystem(text: string | undefined, log: ReadLog): Promise<{ srid?: number; prj?: string }> {
  if (text === undefined) return {};
  if (DEFINITION.test(text)) return { srid: await identify(text), prj: text };
  const srid = parseCrsName(text)?.srid;
  if (srid === undefined) log.note('The coordinate system is not defined in WKT, so it is unknown.');
  return { srid };
}

/** The code that a definition states, or that of the system with the same datum and numbers. Names can mislead. */
async function identify(wkt: string): Promise<number | undefined> {
  const stated = OWN_CODE.exec(wkt)?.[1];
  if (stated) return currentCode(Number(stated));
  const wanted = signature(wkt);
  if (wanted === WGS_84) return 4326;
  const datum = datumOf(wkt);
  const kin = datum ? (await systemsByDatum()).get(datum) : undefined;
  const same = kin?.filter(({ esriWkt }) => signature(esriWkt) === wanted) ?? [];
  const row = same.find(({ esriWkt }) => systemName(esriWkt) === systemName(wkt)) ?? same[0];
  return row && currentCode(row.srid);
}

let byDatum: Map<string, SystemRow[]> | undefined;

async function systemsByDatum(): Promise<ReadonlyMap<string, readonly SystemRow[]>> {
  const systems = await loadSystems();
  if (byDatum) return byDatum;
  byDatum = new Map();
  for (const row of systems.values()) {
    const datum = datumOf(row.esriWkt);
    if (!byDatum.get(datum)?.push(row)) byDatum.set(datum, [row]);
  }
  return byDatum;
}

function plain(name: string): string {
  return name.toLowerCase().replace(/^d_|[^a-z\d]/g, '');
}

function datumOf(wkt: string): string {
  return plain(/\bDATUM\[\s*"([^"]*)"/i.exec(wkt)?.[1] ?? '');
}

/** All that decides what the coordinates mean, without spelling or order of parameters. */
function signature(wkt: string): string {
  const terms = [datumOf(wkt)];
  const parameters: string[] = [];
  for (const [, keyword, name, numbers] of wkt.matchAll(
    /\b(SPHEROID|PRIMEM|UNIT|PROJECTION|PARAMETER)\[\s*"([^"]*)"([-+\d\s.,e]*)/gi,
  )) {
    const values = (numbers.match(/[^\s,]+/g) ?? []).map((value) => Number(Number(value).toPrecision(10)));
    if (/PROJECTION|PARAMETER/i.test(keyword)) parameters.push([plain(name), ...values].join(' '));
    else terms.push([keyword.toLowerCase(), ...values].join(' '));
  }
  return [...terms, ...parameters.sort()].join(' ');
}
