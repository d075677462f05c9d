import { posix } from 'node:path';

/** The folders of src/, from the bottom up. A file may import from its own level and those below. */
const LEVELS = [
  ['geometry'],
  ['kernel'],
  ['algorithms'],
  ['formats'],
  ['layers'],
  ['operations'],
  ['cases'],
  ['cli', 'app', 'index.ts'],
];

/** Packages that only one folder may know. */
const RESERVED: readonly (readonly [RegExp, string])[] = [
  [/^node:|^commander$|^open$/, 'cli'],
  [/^(react|react-dom|zustand|monaco-editor|maplibre-gl|geos-wasm)($|\/)/, 'app'],
  [/^jsts($|\/)/, 'the benchmark'],
];

interface Import {
  readonly target: string;
  /** Whether it is gone after compiling, or loaded later, and so cannot be part of a cycle at run time. */
  readonly isLoose: boolean;
}

function importsOf(path: string, text: string): Import[] {
  const pattern = /^(?:import|export)( type)?\b[^;'`]*?(?:from )?'([^']+)';|\bimport\(\s*'([^']+)'/gm;
  return [...text.matchAll(pattern)]
    .filter(([whole, , , lazy]) => lazy !== undefined || /from '|^import '/.test(whole))
    .map(([, type, named, lazy]) => {
      const name = (named ?? lazy).replace(/\?.*/, '');
      const target = name.startsWith('.') ? posix.join(posix.dirname(path), name) : name;
      return { target, isLoose: type !== undefined || lazy !== undefined };
    });
}

function directionFault(path: string, target: string): string | undefined {
  const folder = path.split('/')[1];
  const level = (name: string): number => LEVELS.findIndex((names) => names.includes(name));
  if (level(folder) < 0) return `${path} is in no known folder.`;
  if (target.startsWith('testing/')) return `${path} imports test support, ${target}.`;
  if (target.startsWith('src/')) {
    const other = target.split('/')[1];
    return other === folder || level(other) < level(folder) ? undefined : `${path} imports upward, from ${target}.`;
  }
  const owner = RESERVED.find(([pattern]) => pattern.test(target))?.[1] ?? folder;
  return owner === folder ? undefined : `${path} imports ${target}, which is only for ${owner}.`;
}

/** What breaks the rules among source files, given as their texts by their paths from the project's folder. */
export function importFaults(files: ReadonlyMap<string, string>): string[] {
  const imports = new Map([...files].map(([path, text]) => [path, importsOf(path, text)]));
  const faults = [...imports].flatMap(([path, found]) =>
    found.flatMap(({ target }) => directionFault(path, target) ?? []),
  );
  const done = new Set<string>();
  const follow = (path: string, trail: readonly string[]): void => {
    if (trail.includes(path)) faults.push(`A cycle: ${[...trail.slice(trail.indexOf(path)), path].join(' → ')}.`);
    if (trail.includes(path) || done.has(path)) return;
    for (const { target, isLoose } of imports.get(path) ?? []) if (!isLoose) follow(target, [...trail, path]);
    done.add(path);
  };
  for (const path of imports.keys()) follow(path, []);
  return faults;
}
