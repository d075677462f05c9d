import { lastAtMost } from '../../kernel/linework.ts';
import { counted, listed } from '../text/wording.ts';

/** What a reader has to tell the user. Reading the same features again adds nothing to it. */
export class ReadLog {
  /** Whether something in the source could not be read. */
  incomplete = false;
  /** How often something has been noted, new or not. */
  entries = 0;
  /** Called with the share of the source that has been read. */
  onProgress: ((fraction: number) => void) | undefined;
  private readonly sentences = new Set<string>();
  private readonly tallies = new Map<string, { noun: string; indices: number[] }>();

  note(sentence: string): void {
    this.entries++;
    this.sentences.add(sentence);
  }

  /** Notes that something is missing from what was read. */
  damage(sentence: string): void {
    this.incomplete = true;
    this.note(sentence);
  }

  /** Notes what may happen to many features: "Closed the rings of" 2 features (4 and 7). */
  tally(opening: string, index: number, noun = 'feature'): void {
    this.entries++;
    const tally = this.tallies.get(opening) ?? { noun, indices: [] };
    this.tallies.set(opening, tally);
    const { indices } = tally;
    const at =
      index > (indices.at(-1) ?? -1) ? indices.length - 1 : index < indices[0] ? -1 : lastAtMost(indices, index);
    if (indices[at] !== index) indices.splice(at + 1, 0, index);
  }

  /** Notes a feature whose geometry cannot be read. The reason is given for the first. */
  unreadable(index: number, reason: string): void {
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
