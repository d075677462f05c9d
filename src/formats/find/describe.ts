import type { Geometry } from '../../geometry/types.ts';
import type { Finding } from './search.ts';

/** The formats that were read, in words: "WKT", "WKT and GeoJSON". */
export function formatsOf(findings: readonly Finding[]): string {
  const formats = [...new Set(findings.map(({ format }) => format))];
  return formats.length === 1 ? formats[0] : `${formats.slice(0, -1).join(', ')} and ${formats.at(-1)}`;
}

/** How many, in what and where: "2 geometries, SQL Server binary, SRID 4326". */
export function describeGeometries(geometries: readonly Geometry[], format: string): string {
  const count = geometries.length === 1 ? '1 geometry' : `${geometries.length.toLocaleString('en-US')} geometries`;
  const srids = [...new Set(geometries.map(({ srid }) => srid))].filter((srid) => srid !== undefined);
  const systems =
    srids.length === 0 ? [] : [srids.length === 1 ? `SRID ${srids[0]}` : `${srids.length} different SRIDs`];
  return [count, format, ...systems].join(', ');
}
