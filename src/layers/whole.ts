import type { Layer } from '../formats/layer.ts';
import { listed } from '../formats/text/wording.ts';
import { geometryCollection } from '../geometry/constructors.ts';
import { TopobenchError } from '../geometry/errors.ts';
import type { Geometry } from '../geometry/types.ts';

/** All of a layer as one geometry. */
export function wholeOf({ features, srid }: Layer): Geometry {
  const parts = features.flatMap(({ geometry }) => geometry ?? []);
  const srids = [...new Set(parts.flatMap((part) => part.srid ?? []))];
  if (srids.length > 1)
    throw new TopobenchError(`The features have different SRIDs, ${listed(srids)}. Reproject them to one.`);
  return parts.length === 1 ? parts[0] : geometryCollection(parts, { srid: srid ?? srids[0] });
}
