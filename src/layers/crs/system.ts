import proj4 from 'proj4';
import { systemName } from '../../formats/prj/identify.ts';
import { currentCode } from '../../formats/prj/names.ts';
import { loadSystems, type SystemRow } from '../../formats/prj/table.ts';
import type { Position } from '../../geometry/types.ts';

/** A coordinate system that can be converted. X is always the easting or longitude. */
export interface Crs {
  readonly srid?: number;
  readonly name: string;
  /** Whether its coordinates are longitude and latitude. */
  readonly geographic: boolean;
  /** A PROJ string or WKT. */
  readonly definition: string;
  /** To degrees on WGS 84. NaNs for a place that the projection does not reach. */
  toLonLat(x: number, y: number): Position;
  fromLonLat(lon: number, lat: number): Position;
}

const WGS_84 = '+proj=longlat +datum=WGS84';

/**
 * The system with an EPSG or Esri code, or else the one that `prj` defines in WKT. It needs no network. Undefined if
 * the code is unknown, or the projection is not one that proj4 has.
 */
export async function loadCrs({ srid, prj }: { srid?: number; prj?: string }): Promise<Crs | undefined> {
  if (srid === 4326) return define(WGS_84, 'WGS 84', srid);
  return crsIn(srid === undefined ? new Map() : await loadSystems(), srid, prj);
}

/** `loadCrs`, once the table is there. */
export function crsIn(
  systems: ReadonlyMap<number, SystemRow>,
  srid: number | undefined,
  prj?: string,
): Crs | undefined {
  const row = srid === undefined ? undefined : systems.get(currentCode(srid));
  if (row) return define(row.proj, row.name, srid);
  return prj === undefined ? undefined : define(prj, systemName(prj) ?? 'Unnamed system', srid);
}

/** A function from one system's coordinates to another's. It gives NaNs where there is no answer. */
export function conversion(from: string, to: string): (x: number, y: number) => Position {
  if (from === to) return (x, y) => [x, y];
  const converter = proj4(from, to);
  return (x, y) => {
    try {
      const moved = converter.forward({ x, y });
      return Number.isFinite(moved.x) && Number.isFinite(moved.y) ? [moved.x, moved.y] : [Number.NaN, Number.NaN];
    } catch {
      return [Number.NaN, Number.NaN];
    }
  };
}

function define(definition: string, name: string, srid: number | undefined): Crs | undefined {
  try {
    const geographic = /^(\+proj=longlat|GEOG|GEOD)/i.test(definition);
    const [toLonLat, fromLonLat] = [conversion(definition, WGS_84), conversion(WGS_84, definition)];
    return { srid, name, geographic, definition, toLonLat, fromLonLat };
  } catch {
    // proj4 throws strings and errors alike for a definition that it cannot use.
    return undefined;
  }
}
