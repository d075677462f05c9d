import { TopobenchError } from '../../../../geometry/errors.ts';
import type { TaskOptions } from '../../../workers/pool.ts';
import { encodeLargeValue } from '../form/large-value.ts';
import { restore } from '../form/restore.ts';
import type { Kept } from '../form/schema.ts';
import { decodeValue, encodeValue, isLight } from '../form/value.ts';
import { checkVersion, VERSION } from '../form/versions.ts';
import { keepTasks } from '../tasks.ts';
import { join, split } from './parts.ts';
import { type Part, shelf } from './shelf.ts';
import { summarise } from './summary.ts';

type Parts = ReadonlyMap<string, unknown>;

/** Reads a saved work whole. `current` says that it needed no migration. */
export async function readRecord(id: string, options?: TaskOptions): Promise<{ kept: Kept; current: boolean }> {
  const found = await shelf.read(id);
  if (!found) throw new TopobenchError('It has been deleted.');
  const { version, scope, parts: names } = found.head;
  checkVersion(version);
  const parts = new Map<string, unknown>();
  for (const name of Array.isArray(names) ? names : []) {
    const part = found.parts.get(name);
    if (part instanceof Blob) parts.set(name, await keepTasks.decodePart(part, options));
    else if (part instanceof Uint8Array) parts.set(name, decodeValue(part));
    else throw new TopobenchError(`Its part "${name}" is missing.`);
  }
  return { kept: restore(version, join(scope, parts)), current: version === VERSION };
}

/** Writes one saved work again and again, each time only the parts that have changed. */
export class RecordWriter {
  readonly id: string;
  /** What the shelf may hold: the last write that succeeded, then those that are on their way. */
  #states: Parts[];
  #connection = shelf.connection;
  /** Large parts that have been encoded but not yet stored, so that another try costs little. */
  readonly #encoded = new Map<string, { value: unknown; part: Part }>();

  /** `stored` is what the shelf holds under this id already. */
  constructor(id: string, stored?: Kept) {
    this.id = id;
    this.#states = [stored ? split(stored) : new Map()];
  }

  #changes(parts: Parts): Map<string, unknown> {
    if (this.#connection !== shelf.connection) this.#states = [new Map()];
    const names = new Set([parts, ...this.#states].flatMap((state) => [...state.keys()]));
    const changed = [...names].filter((name) => this.#states.some((state) => state.get(name) !== parts.get(name)));
    return new Map(changed.map((name) => [name, parts.get(name)]));
  }

  /** Encodes the large parts in steps. After this, `write` is quick. */
  async prepare(kept: Kept): Promise<void> {
    for (const [name, value] of this.#changes(split(kept))) {
      if (isLight(value) || this.#encoded.get(name)?.value === value) continue;
      this.#encoded.set(name, { value, part: await encodeLargeValue(value) });
    }
  }

  /** Hands the work to the browser at once. `savedAt` orders the list of saved works. */
  async write(kept: Kept, savedAt: number): Promise<void> {
    const parts = split(kept);
    const changes = new Map<string, Part | undefined>();
    for (const [name, value] of this.#changes(parts)) {
      const ready = this.#encoded.get(name);
      if (value === undefined) changes.set(name, undefined);
      else changes.set(name, ready?.value === value ? ready.part : encodeValue(value, 'doubles'));
    }
    const { id } = this;
    const summary = summarise(kept.work);
    this.#states.push(parts);
    try {
      await shelf.write(
        { id, version: VERSION, scope: kept.scope, savedAt, summary, parts: [...parts.keys()] },
        changes,
      );
    } catch (error) {
      this.#states = this.#states.filter((state) => state !== parts);
      throw error;
    }
    this.#states = [parts, ...this.#states.slice(this.#states.indexOf(parts) + 1)];
    this.#connection = shelf.connection;
    this.#encoded.clear();
  }
}
