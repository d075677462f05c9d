import { type SystemName, systemOf, useSystems } from '../../canvas/systems.ts';

/** "WGS 84 (4326)", once the name has been looked up. */
export function useSystemTitle({ srid, prj }: SystemName): string {
  useSystems();
  if (srid === undefined && prj === undefined) return 'Unknown system';
  const name = systemOf({ srid, prj })?.name;
  if (srid === undefined) return name ?? 'As its .prj defines';
  return name ? `${name} (${srid})` : `SRID ${srid}`;
}
