import { TopobenchError } from '../../../../geometry/errors.ts';

export type Migration = (stored: unknown) => unknown;

/** The first turns version 1 into version 2, and so on. Once released, a migration never changes. */
export const MIGRATIONS: readonly Migration[] = [];

/** The version that is written. */
export const VERSION = MIGRATIONS.length + 1;

/** Refuses a version that this release cannot read. */
export function checkVersion(version: number, migrations: readonly Migration[] = MIGRATIONS): void {
  if (!Number.isInteger(version) || version < 1) throw new TopobenchError('It does not say which version it is.');
  if (version <= migrations.length + 1) return;
  throw new TopobenchError(`It was made by a later release of topobench (format ${version}). Update to open it.`);
}
