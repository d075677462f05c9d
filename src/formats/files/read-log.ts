import { lastAtMost } from '../../kernel/linework.ts';
import { counted, listed } from '../text/wording.ts';

/** A call that has been held back. */
export type LogEntry =
  | readonly [kind: 'note' | 'damage', sentence: string]
  | readonly [kind: 'tally', opening: string, index: number, noun: string]
  | readonly [kind: 'unreadable', index: number, reason: string];

/** What a reader has to tell the user. Reading the same features again adds nothing to it. */
export class ReadLog {
  /** Whether something in the source could not be read. */
  incomplete = false;
  /** Called with the share of the source that has been read. */
  onProgress: ((fraction: number) => void) | undefined;
  private readonly sentences = new Set<string>();
  private readonly tallies = new Map<string, { noun: string; indices: number[] }>();
  private held: LogEntry[] | undefined;

  /** Does work that is out of turn. What it has to tell is given back, for `replay` when its turn comes. */
  hold<T>(work: () => T): { value: T; entries: readonly LogEntry[] } {
    const entries: LogEntry[] = [];
    this.held = entries;
    try {
      return { value: work(), entries };
    } finally {
      this.held = undefined;
    }
  }

  replay(entries: readonly LogEntry[]): void {
    for (const entry of entries) {
      if (entry[0] === 'tally') this.tally(entry[1], entry[2], entry[3]);
      else if (entry[0] === 'unreadable') this.unreadable(entry[1], entry[2]);
      else this[entry[0]](entry[1]);
    }
  }

  note(sentence: string): void {
    if (this.held) this.held.push(['note', sentence]);
    else this.sentences.add(sentence);
  }

  /** Notes that something is missing from what was read. */
  damage(sentence: string): void {
    if (this.held) return void this.held.push(['damage', sentence]);
    this.incomplete = true;
    this.note(sentence);
  }

  /** Notes what may happen to many features: "Closed the rings of" 2 features (4 and 7). */
  tally(opening: string, index: number, noun = 'feature'): void {
    if (this.held) return void this.held.push(['tally', opening, index, noun]);
    const tally = this.tallies.get(opening) ?? { noun, indices: [] };
    this.tallies.set(opening, tally);
    const { indices } = tally;
    const at =
      index > (indices.at(-1) ?? -1) ? indices.length - 1 : index < indices[0] ? -1 : lastAtMost(indices, index);
    if (indices[at] !== index) indices.splice(at + 1, 0, index);
  }

  /** Notes a feature whose geometry cannot be read. The reason is given for the first. */
  unreadable(index: number, reason: string): void {
    if (this.held) return void this.held.push(['unreadable', index, reason]);
    const opening = 'No geometry could be read for';
    if (!this.tallies.has(opening)) this.damage(reason);
    this.tally(opening, index);
  }

  get notes(): string[] {
    const tallied = Array.from(
      this.tallies,
      ([opening, { noun, indices }]) =>
        `${opening} ${indices.length === 1 ? `${noun} ${indices[0]}` : `${counted(indices.length, noun)} (${listed(indices)})`}.`,
    );
    return [...this.sentences, ...tallied];
  }
}
