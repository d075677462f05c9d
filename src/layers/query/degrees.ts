import type { Layer } from '../../formats/layer.ts';
import { withSrid } from '../../geometry/constructors.ts';
import { mapVertices } from '../../geometry/editor.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { loadCrs } from '../crs/system.ts';
import type { ToDegrees } from './spatial-condition.ts';

/**
 * The way from a layer's coordinate system to longitude and latitude. A geometry that has another SRID goes by its own.
 * Where no system is known, coordinates are taken as they are.
 */
export async function loadToDegrees(
  { srid, prj }: Pick<Layer, 'srid' | 'prj'>,
  ...others: (number | undefined)[]
): Promise<ToDegrees> {
  const own = await loadCrs({ srid, prj });
  const systems = new Map([
    [srid, own],
    [undefined, own],
  ]);
  for (const other of others) if (!systems.has(other)) systems.set(other, await loadCrs({ srid: other }));
  return (g) => {
    const crs = systems.get(g.srid);
    if (crs) return withSrid(mapVertices(g, crs.toLonLat), undefined);
    if (g.srid === undefined) return g;
    throw new TopobenchError(`There is no definition of SRID ${g.srid} here, so metres cannot be measured in it.`);
  };
}
