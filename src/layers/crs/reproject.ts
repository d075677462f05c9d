import type { ReadLog } from '../../formats/files/read-log.ts';
import { collectLayer, type FeatureSource, streamOf, withGeometries } from '../../formats/files/stream.ts';
import { featureOf, fitsLonLat, type Layer, layerOf } from '../../formats/layer.ts';
import { loadSystems } from '../../formats/prj/table.ts';
import { withSrid } from '../../geometry/constructors.ts';
import { mapVertices } from '../../geometry/editor.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import type { Geometry, Position } from '../../geometry/types.ts';
import type { Crs } from './system.ts';

/**
 * Moves each vertex from the geometry's coordinate system to the one with this EPSG code, without a network. Z and M
 * stay, no vertex is added, and a NaN stays as it is. Rejects if either system is unknown or cannot reach a vertex.
 */
export async function reproject(g: Geometry, srid: number): Promise<Geometry> {
  const { features } = await reprojectLayer(layerOf([featureOf(g)], { bare: true }), srid);
  return features[0].geometry ?? g;
}

/** As `reproject`, for every feature. The layer's notes say when a change of datum limits the accuracy. */
export async function reprojectLayer(layer: Layer, srid: number): Promise<Layer> {
  const stream = streamOf(layer);
  return collectLayer(await reprojected(stream, srid, { log: stream.log, remedy: 'Say which it is in first.' }));
}

/** The layer as it is read, reprojected. `remedy` tells the user how to name an unknown system. */
export async function reprojected<L extends FeatureSource>(
  layer: L,
  srid: number,
  { log, remedy }: { log: ReadLog; remedy: string },
): Promise<Omit<L, 'features'> & FeatureSource> {
  const [systems, { conversion, crsIn }] = await Promise.all([loadSystems(), import('./system.ts')]);
  const require = (code: number | undefined, prj?: string): Crs => {
    const crs = crsIn(systems, code, prj);
    if (crs) return crs;
    if (code === undefined && !prj)
      throw new TopobenchError(`The coordinate system is unknown, so it cannot be reprojected. ${remedy}`);
    const name = code === undefined ? 'that the .prj defines' : (systems.get(code)?.name ?? `with the code ${code}`);
    const isKnown = code === undefined || systems.has(code);
    throw new TopobenchError(
      isKnown
        ? `The coordinate system ${name} has a projection that cannot be converted here.`
        : `There is no coordinate system ${name}.`,
    );
  };
  const to = require(srid);
  const moves = new Map<number | undefined, { from: Crs; move: (x: number, y: number) => Position }>();
  const moveFor = (code: number | undefined) => {
    const known = moves.get(code);
    if (known) return known;
    const from = require(code, layer.prj);
    if (datumOf(from) !== datumOf(to)) {
      const isShifted = [from, to].every((crs) => /^(WGS 84|towgs84)/i.test(datumOf(crs)));
      const doubt = isShifted
        ? 'uses no correction grid, and may be off by metres or tens of metres'
        : 'is not known, so places may be off by hundreds of metres';
      log.note(`The change of datum from ${from.name} to ${to.name} ${doubt}.`);
    }
    const made = { from, move: conversion(from.definition, to.definition) };
    moves.set(code, made);
    return made;
  };

  const moved = withGeometries(layer, (g, index) => {
    if (g.srid === srid) return g;
    const { from, move } = moveFor(g.srid ?? layer.srid);
    const subject = layer.bare ? 'The geometry' : `Feature ${index}`;
    if (from.geographic && !fitsLonLat(g)) {
      throw new TopobenchError(
        `${subject} cannot be in ${from.name}: it is beyond the range of longitude and latitude. Are X and Y swapped?`,
      );
    }
    const result = mapVertices(g, (x, y) => {
      if (!Number.isFinite(x) || !Number.isFinite(y)) return [x, y];
      const position = move(x, y);
      if (!Number.isNaN(position[0])) return position;
      throw new TopobenchError(`${subject} has a vertex at (${x} ${y}), which has no place in ${to.name}.`);
    });
    return withSrid(result, srid);
  });
  return { ...moved, srid, prj: undefined };
}

/** What tells one datum from another in a definition. Those within a metre or two of WGS 84 count as that. */
function datumOf({ definition }: Crs): string {
  if (/\+datum=(WGS84|NAD83)|@null|towgs84=0,0,0(,0,0,0,0)?(\s|$)|"(D_)?WGS.1984"/.test(definition)) return 'WGS 84';
  return (
    /towgs84[=[][^\s\]]+/i.exec(definition)?.[0] ?? /DATUM\["[^"]*|\+(datum|ellps|a|R)=\S+/.exec(definition)?.[0] ?? ''
  );
}
