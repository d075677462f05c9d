import { GEOGRAPHIC, NORTH_FIRST } from './axes.generated.ts';

const WEB_MERCATOR_ALIASES = [102100, 102113, 900913];

function inRanges(ranges: string, code: number): boolean {
  return ranges.split(' ').some((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return first <= code && code <= last;
  });
}

const known = /* @__PURE__ */ new Map<number, { geographic: boolean; northFirst: boolean }>();

/** Whether a system is in longitude and latitude, and whether its official axis order puts the north first. */
export function axesOf(srid: number): { geographic: boolean; northFirst: boolean } {
  const axes = known.get(srid) ?? { geographic: inRanges(GEOGRAPHIC, srid), northFirst: inRanges(NORTH_FIRST, srid) };
  if (known.size < 1000) known.set(srid, axes);
  return axes;
}

/** The EPSG code for the older codes of Web Mercator, and any other code as it is. */
export function currentCode(code: number): number {
  return WEB_MERCATOR_ALIASES.includes(code) ? 3857 : code;
}

/**
 * The SRID in a name such as `EPSG:4326`, `urn:ogc:def:crs:EPSG::4326` or an OGC address. The URN and the address
 * promise the official axis order, so with them `northFirst` may be true; the short forms mean X first by custom.
 */
export function parseCrsName(name: string): { srid: number; northFirst: boolean } | undefined {
  const crs = /CRS:?(84|83|27)h?$/i.exec(name.trim())?.[1];
  if (crs) return { srid: crs === '84' ? 4326 : crs === '83' ? 4269 : 4267, northFirst: false };
  const code = /^(?:.{0,80}(?:EPSG|ESRI|SRID)(?:\.xml#|[:/][\d.]*[:/]|[:/= ]))?(\d{1,9})$/i.exec(name.trim())?.[1];
  if (!code || Number(code) === 0) return undefined;
  const srid = currentCode(Number(code));
  return { srid, northFirst: /^urn:|\/def\/crs\//i.test(name.trim()) && axesOf(srid).northFirst };
}
