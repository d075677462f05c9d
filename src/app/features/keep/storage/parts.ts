import { TopobenchError } from '../../../../geometry/errors.ts';
import { isRecord } from '../../../workers/wire.ts';
import type { Kept } from '../form/schema.ts';

// Work is stored in parts, so that moving a vertex of A does not write the layers again.

const WORK = 'work ';
const LAYER = 'layer ';

/** The view, each field of the work, and each layer's data apart from its settings. */
export function split({ work, view }: Kept): Map<string, unknown> {
  const parts = new Map<string, unknown>([['view', view]]);
  for (const [key, value] of Object.entries(work)) parts.set(WORK + key, value);
  parts.set(
    `${WORK}layers`,
    work.layers.map(({ layer: _, ...settings }) => settings),
  );
  for (const { id, layer } of work.layers) parts.set(LAYER + id, layer);
  return new Map([...parts].filter(([, value]) => value !== undefined));
}

/** The stored form that was split into these parts. */
export function join(scope: unknown, parts: ReadonlyMap<string, unknown>): unknown {
  const fields = [...parts].filter(([name]) => name.startsWith(WORK));
  const work = Object.fromEntries(fields.map(([name, value]) => [name.slice(WORK.length), value]));
  if (!Array.isArray(work.layers) || !work.layers.every(isRecord)) throw new TopobenchError('Its layers are damaged.');
  const layers = work.layers.map((settings) => ({ ...settings, layer: parts.get(LAYER + settings.id) }));
  return { scope, work: { ...work, layers }, view: parts.get('view') };
}
