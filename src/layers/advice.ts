import type { AdviceList } from '../algorithms/advice/advice.ts';
import { advise } from '../algorithms/advice/advise.ts';
import type { Layer } from '../formats/layer.ts';
import { axesOf } from '../formats/prj/names.ts';
import { envelope } from '../geometry/envelope.ts';
import type { Geometry } from '../geometry/types.ts';

/** Where geometries came from, as far as that is known. */
export type Provenance = Partial<Pick<Layer, 'srid' | 'prj' | 'format'>>;

/**
 * Advises on the geometries of one source in turn. A shapefile's shells must run clockwise. Where no coordinate system
 * is given, one geometry that cannot be in degrees settles that for those after it.
 */
export function layerAdviser({ srid, prj, format }: Provenance): (g: Geometry) => AdviceList {
  let geographic = prj === undefined ? undefined : /^\s*GEO[GD]/i.test(prj);
  return (g) => {
    const code = g.srid ?? srid;
    const { minX, minY, maxX, maxY } = envelope(g);
    if (geographic === undefined && Math.max(-minX, -minY, maxX, maxY) > 360) geographic = false;
    return advise(g, {
      geographic: code === undefined ? geographic : axesOf(code).geographic,
      ringDirection: format !== 'Shapefile',
    });
  };
}
