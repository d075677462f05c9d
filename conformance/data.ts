import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const root = resolve(process.env.CONFORMANCE_DATA ?? join(import.meta.dirname, '../../shared/conformance'));

/** The path of a file or folder in the conformance data, which lives outside the project. */
export function dataPath(...names: string[]): string {
  if (!existsSync(root)) throw new Error(`No conformance data at ${root}. Set CONFORMANCE_DATA to its folder.`);
  return join(root, ...names);
}

/** The parsed contents of a JSON file in the conformance data. */
export function dataJson(...names: string[]) {
  return JSON.parse(readFileSync(dataPath(...names), 'utf8'));
}
