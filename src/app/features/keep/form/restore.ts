import * as v from 'valibot';
import { TopobenchError } from '../../../../geometry/errors.ts';
import type { Operand, Work } from '../../../state/work.ts';
import { KEPT, type Kept } from './schema.ts';
import { sameValue } from './value.ts';
import { checkVersion, MIGRATIONS, type Migration } from './versions.ts';

/** An operand that is still its feature's very shape shares that object, which is how the page tells it is unedited. */
function rejoined(operand: Operand, { layers }: Work): Operand {
  const { feature } = operand;
  const geometry = feature && layers.find(({ id }) => id === feature.layer)?.layer.features[feature.index]?.geometry;
  return geometry && sameValue(geometry, operand.geometry) ? { ...operand, geometry } : operand;
}

/** The one way in for saved work, links and files: brings a stored form up to date and checks all of it. */
export function restore(version: number, stored: unknown, migrations: readonly Migration[] = MIGRATIONS): Kept {
  checkVersion(version, migrations);
  const current = migrations.slice(version - 1).reduce((form, migrate) => migrate(form), stored);
  const checked = v.safeParse(KEPT, current, { abortEarly: true });
  if (!checked.success) {
    throw new TopobenchError(`Its contents are damaged at "${v.getDotPath(checked.issues[0]) ?? 'the start'}".`);
  }
  const { work } = checked.output;
  return { ...checked.output, work: { ...work, a: rejoined(work.a, work), b: rejoined(work.b, work) } };
}
