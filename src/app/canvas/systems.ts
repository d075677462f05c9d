import { create } from 'zustand';
import type { Subject, Work } from '../state/work.ts';
import { longitudeLatitude, type Projection, throughLongitudeLatitude } from './projection.ts';

/** Names a coordinate system, or with neither field says that it is unknown. A `Layer` is one. */
export interface SystemName {
  readonly srid?: number;
  readonly prj?: string;
}

/** A coordinate system that the map can show. */
export interface MapSystem {
  readonly name: string;
  /** Whether its coordinates are degrees. */
  readonly geographic: boolean;
  readonly projection: Projection;
}

export const WGS84: MapSystem = { name: 'WGS 84', geographic: true, projection: longitudeLatitude };

/** The systems that have been looked up; null for one that has no definition. */
export const useSystems = create<Record<string, MapSystem | null>>(() => ({ 4326: WGS84 }));
const lookups = new Map<string, Promise<MapSystem | null>>();

function keyOf({ srid, prj }: SystemName): string | undefined {
  return srid ? String(srid) : prj;
}

async function lookUp({ srid, prj }: SystemName): Promise<MapSystem | null> {
  const crs = await (await import('../../layers/crs/system.ts')).loadCrs({ srid, prj });
  if (!crs) return null;
  const projection = throughLongitudeLatitude(crs.toLonLat, crs.fromLonLat);
  return { name: crs.name, geographic: crs.geographic, projection };
}

/** Fetches a system's definition. The answer is null if it is unknown, or cannot be fetched. */
export function loadSystem(name: SystemName): Promise<MapSystem | null> {
  const key = keyOf(name);
  if (key === undefined) return Promise.resolve(null);
  if (key in useSystems.getState()) return Promise.resolve(useSystems.getState()[key]);
  const lookup = lookups.get(key) ?? lookUp(name).catch(() => null);
  if (!lookups.has(key)) void lookup.then((system) => useSystems.setState({ [key]: system }));
  lookups.set(key, lookup);
  return lookup;
}

/** A system if it is at hand; null if it is unknown; undefined while it is being fetched. */
export function systemOf(name: SystemName): MapSystem | null | undefined {
  const key = keyOf(name);
  if (key === undefined) return null;
  if (!(key in useSystems.getState())) void loadSystem(name);
  return useSystems.getState()[key];
}

/** A subject's system. One that has none is taken to share that of the other operand, or of a shown layer. */
export function systemNameOf({ a, b, layers }: Work, subject: Subject): SystemName {
  const operands = (subject === 'b' ? [b, a] : [a, b]).map(({ geometry, prj }) => ({ srid: geometry?.srid, prj }));
  const shown = layers.filter(({ visible }) => visible).map(({ layer: { srid, prj } }) => ({ srid, prj }));
  return [...operands, ...shown].find((name) => keyOf(name) !== undefined) ?? {};
}

/** The system of its own, if there is one, or else A's. */
export function ownOrShared(work: Work, { srid, prj }: SystemName): SystemName {
  return keyOf({ srid, prj }) === undefined ? systemNameOf(work, 'a') : { srid, prj };
}
