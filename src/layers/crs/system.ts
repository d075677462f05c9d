import proj4 from 'proj4';
import { systemName } from '../../formats/prj/identify.ts';
import { currentCode } from '../../formats/prj/names.ts';
import { loadSystems, type SystemRow } from '../../formats/prj/table.ts';
import type { Position } from '../../geometry/types.ts';

/** A coordinate system that can be converted. X is the easting or longitude, as in GIS files, whatever the official order. */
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

const NOWHERE: Position = [Number.NaN, Number.NaN];
const AXES = / \+axis=(\w\w)u/;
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
  // proj4 knows NAD27 only through grid files. The shift is the EPSG's mean for the contiguous United States.
  if (row) return define(row.proj.replace('+datum=NAD27', '+ellps=clrk66 +towgs84=-8,160,176'), row.name, srid);
  return prj === undefined ? undefined : define(prj, systemName(prj) ?? 'Unnamed system', srid);
}

/** A function from one system's coordinates to another's. It gives NaNs where there is no answer. */
export function conversion(from: string, to: string): (x: number, y: number) => Position {
  if (from === to) return (x, y) => [x, y];
  const converter = proj4(from.replace(AXES, ''), to.replace(AXES, ''));
  const [fromAxes, toAxes] = [from, to].map((definition) => AXES.exec(definition)?.[1]);
  return (givenX, givenY) => {
    try {
      const [x, y] = turned(givenX, givenY, fromAxes);
      const moved = converter.forward({ x, y });
      return Number.isFinite(moved.x) && Number.isFinite(moved.y) ? turned(moved.x, moved.y, toAxes) : NOWHERE;
    } catch {
      return NOWHERE;
    }
  };
}

/** To or from axes that point west and south, as in South Africa, or south and west, as in Czechia. */
function turned(x: number, y: number, axes: string | undefined): Position {
  return axes === 'ws' ? [-x, -y] : axes === 'sw' ? [-y, -x] : [x, y];
}

/** Whether proj4 would take the definition and give another answer than PROJ, or it is for another planet. */
function isMisleading(definition: string): boolean {
  const radius = Number(/(?:\+[aR]=|(?:SPHEROID|ELLIPSOID)\["[^"]*",\s*)([\d.]+)/.exec(definition)?.[1] ?? 6.37e6);
  const isSphere = /\+R=|SPHEROID\["[^"]*",\s*[\d.]+,\s*0(\.0*)?\]/.test(definition);
  const isDisputed =
    /\+R_A|\+proj=(eqc|ortho) |PROJECTION\["(Plate_Carree|Equidistant_Cyl|Equirect|Orthographic|Miller|Van_?der)/i.test(
      definition,
    );
  return Math.abs(radius - 6.37e6) > 5e4 || (isDisputed && !isSphere) || /\+axis=(?!wsu|swu|enu)/.test(definition);
}

function define(definition: string, name: string, srid: number | undefined): Crs | undefined {
  if (isMisleading(definition)) return undefined;
  try {
    const geographic = /^(\+proj=longlat|GEOG|GEOD)/i.test(definition);
    const [toLonLat, fromLonLat] = [conversion(definition, WGS_84), conversion(WGS_84, definition)];
    return { srid, name, geographic, definition, toLonLat, fromLonLat };
  } catch {
    // proj4 throws strings and errors alike for a definition that it cannot use.
    return undefined;
  }
}
