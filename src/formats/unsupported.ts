const CURVES = /^(circularstring|compoundcurve|curvepolygon|multicurve|multisurface|curve|surface|arc|circle)/i;
const SURFACES = /^(polyhedralsurface|tin|triangle)(zm|z|m)?$/i;

/** Why a well-known geometry type that we do not have cannot be read, or undefined for any other word. */
export function unsupportedTypeReason(name: string): string | undefined {
  if (CURVES.test(name)) {
    return `${name} is a curved type, and only straight edges are supported. Turn its arcs into lines first, with ST_CurveToLine in PostGIS or STCurveToLine() in SQL Server.`;
  }
  if (SURFACES.test(name)) {
    return `${name} is a 3D surface type, which is not supported. Turn it into polygons first, with ST_ForceSFS in PostGIS.`;
  }
  return /^fullglobe$/i.test(name) ? `${name} is the whole sphere, which has no outline in the plane.` : undefined;
}
