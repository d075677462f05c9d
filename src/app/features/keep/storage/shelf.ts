import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { TopobenchError } from '../../../../geometry/errors.ts';
import type { Kept } from '../form/schema.ts';

/** What is known of one saved work without reading it. Every version keeps these fields. */
export interface Head {
  readonly id: string;
  readonly version: number;
  readonly scope: Kept['scope'];
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  readonly summary: string;
  /** The names of its parts. */
  readonly parts: readonly string[];
}

/** An encoded value. Large ones are blobs, which pass between threads without a copy. */
export type Part = Uint8Array | Blob;

interface Stores extends DBSchema {
  heads: { key: string; value: Head };
  parts: { key: [id: string, name: string]; value: Part };
}

/** Some browsers never answer when their storage is broken. */
const PATIENCE = 10_000;

const partsOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

/** The browser's database of saved works. Each write is one transaction, so it happens whole or not at all. */
class Shelf {
  #database: IDBPDatabase<Stores> | undefined;

  async #open(): Promise<IDBPDatabase<Stores>> {
    const forget = (): void => {
      this.#database?.close();
      this.#database = undefined;
    };
    // Without a version number this opens a database of any release, and never asks another tab to give way.
    const opening = openDB<Stores>('topobench', undefined, {
      upgrade(database) {
        database.createObjectStore('heads', { keyPath: 'id' });
        database.createObjectStore('parts');
      },
      blocking: forget,
      terminated: forget,
    });
    const silence = new Promise<never>((_, reject) => {
      setTimeout(() => reject(new TopobenchError('The storage does not answer.')), PATIENCE);
    });
    this.#database = await Promise.race([opening, silence]);
    return this.#database;
  }

  /** The latest first. */
  async list(): Promise<Head[]> {
    const heads = await (this.#database ?? (await this.#open())).getAll('heads');
    return heads.sort((p, q) => q.savedAt - p.savedAt);
  }

  /** A work as it is at one moment, or undefined if it is gone. */
  async read(id: string): Promise<{ head: Head; parts: Map<string, Part> } | undefined> {
    const transaction = (this.#database ?? (await this.#open())).transaction(['heads', 'parts']);
    const store = transaction.objectStore('parts');
    const [head, keys, values] = await Promise.all([
      transaction.objectStore('heads').get(id),
      store.getAllKeys(partsOf(id)),
      store.getAll(partsOf(id)),
      transaction.done,
    ]);
    return head && { head, parts: new Map(keys.map(([, name], i) => [name, values[i]])) };
  }

  /**
   * Stores a head with the parts that have changed; undefined deletes one. With the database open, all of it is handed
   * to the browser before this returns, so it can be called while the page is closing.
   */
  async write(head: Head, changes: ReadonlyMap<string, Part | undefined>): Promise<void> {
    const transaction = (this.#database ?? (await this.#open())).transaction(['heads', 'parts'], 'readwrite');
    const store = transaction.objectStore('parts');
    const requests: Promise<unknown>[] = [transaction.done];
    try {
      for (const [name, part] of changes) {
        requests.push(part ? store.put(part, [head.id, name]) : store.delete([head.id, name]));
      }
      requests.push(transaction.objectStore('heads').put(head));
      transaction.commit();
    } catch (error) {
      transaction.abort();
      await Promise.allSettled(requests);
      throw error;
    }
    await Promise.all(requests).catch((error: unknown) => {
      throw transaction.error ?? error;
    });
  }

  async remove(id: string): Promise<void> {
    const transaction = (this.#database ?? (await this.#open())).transaction(['heads', 'parts'], 'readwrite');
    const removals = [
      transaction.objectStore('heads').delete(id),
      transaction.objectStore('parts').delete(partsOf(id)),
    ];
    await Promise.all([...removals, transaction.done]);
  }

  /** Changes when the browser has closed the database, as it does to clear it. What was written may then be gone. */
  get connection(): object | undefined {
    return this.#database;
  }
}

export const shelf = new Shelf();

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join('-');
}
