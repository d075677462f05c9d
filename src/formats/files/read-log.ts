import { counted, listed } from '../text/wording.ts';

/** What a reader has to tell the user. Reading the same features again adds nothing to it. */
export class ReadLog {
  /** Whether something in the source could not be read. */
  incomplete = false;
  /** Called with the share of the source that has been read. */
  onProgress: ((fraction: number) => void) | undefined;
  private readonly sentences = new Set<string>();
  private readonly tallies = new Map<string, { noun: string; first: number[]; last: number; count: number }>();

  note(sentence: string): void {
    this.sentences.add(sentence);
  }

  /** Notes that something is missing from what was read. */
  damage(sentence: string): void {
    this.incomplete = true;
    this.note(sentence);
  }

  /** Notes what may happen to many features, in ascending order: "Closed the rings of" 2 features (4 and 7). */
  tally(opening: string, index: number, noun = 'feature'): void {
    const tally = this.tallies.get(opening) ?? { noun, first: [], last: -1, count: 0 };
    if (index <= tally.last) return;
    if (tally.count++ < 6) tally.first.push(index);
    tally.last = index;
    this.tallies.set(opening, tally);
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
      ([opening, { noun, first, count }]) =>
        `${opening} ${count === 1 ? `${noun} ${first[0]}` : `${counted(count, noun)} (${listed(first, count)})`}.`,
    );
    return [...this.sentences, ...tallied];
  }
}
