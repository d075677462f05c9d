// A value is first read as it stands. If the reader stops, each wrapping is undone in turn, and one that lets the
// reader get farther stays undone. So wrappings combine in any order, and text that needs none is never touched.
import { TextError } from '../../errors.ts';
import { Fault, type Search, type Trouble } from '../search.ts';
import { type Passage, passageOf, rewrite } from './passage.ts';
import { marginAt, WRAPPINGS } from './wrappings.ts';

/** Reads the value that a text starts with, or throws a `TextError`. */
type Reader<T> = (text: string) => { value: T; end: number };

export interface Unwrapped<T> {
  readonly value: T;
  /** Where it ends in the whole text. */
  readonly end: number;
  /** Its text without wrappings. */
  readonly passage: Passage;
  readonly notes: readonly string[];
}

const MOST_LAYERS = 6;
const MOST_REREADINGS = 20;
/** A reader that stops this near the end of a window may have been stopped by that end. */
const EDGE = 512;

/** Reads the value at `start` through whatever it is wrapped in, or says where the best attempt stopped. */
export function readUnwrapped<T>(search: Search, start: number, read: Reader<T>): Unwrapped<T> | Trouble {
  const { text } = search;
  const outcome = readThrough(text, start, read);
  if ('value' in outcome) return outcome;
  // After a failure the search goes on inside the value. That must not happen so often that it takes quadratic time.
  search.wasted += (outcome.reason.includes('unterminated') ? text.length : outcome.index) - start;
  if (search.wasted > MOST_REREADINGS * text.length) throw new Fault(outcome);
  return outcome;
}

function readThrough<T>(text: string, start: number, read: Reader<T>): Unwrapped<T> | Trouble {
  const margin = marginAt(text, start);
  const plain = margin ? undefined : attempt(passageOf(text, start), read, []);
  if (plain && 'value' in plain) return plain;
  // The value's end is not known until it is read. Windows that grow keep the work in proportion to its length.
  for (let size = 2 * ((plain?.index ?? start) - start) + 2 * EDGE; ; size *= 4) {
    const window = passageOf(text, start, start + size);
    const outcome = peel(margin ? rewrite(window, margin, () => '\n') : window, text, start, read);
    if ('value' in outcome || start + size >= text.length || outcome.index < start + size - EDGE) return outcome;
  }
}

function peel<T>(window: Passage, text: string, start: number, read: Reader<T>): Unwrapped<T> | Trouble {
  let passage = window;
  let notes: readonly string[] = [];
  let best = attempt(passage, read, notes);
  for (let layer = 0, progressed = true; progressed && layer < MOST_LAYERS; layer++) {
    progressed = false;
    for (const wrapping of WRAPPINGS) {
      if ('value' in best) return best;
      const undone = wrapping.undo(passage, text, start);
      if (undone === passage) continue;
      const noted = wrapping.note ? [...notes, wrapping.note] : notes;
      const outcome = attempt(undone, read, noted);
      if (!('value' in outcome) && outcome.index <= best.index) continue;
      [passage, notes, best, progressed] = [undone, noted, outcome, true];
    }
  }
  return best;
}

function attempt<T>(passage: Passage, read: Reader<T>, notes: readonly string[]): Unwrapped<T> | Trouble {
  try {
    const { value, end } = read(passage.text);
    return { value, end: passage.origin(end), passage: { ...passage, text: passage.text.slice(0, end) }, notes };
  } catch (error) {
    if (error instanceof TextError) return { reason: error.reason, index: passage.origin(error.index) };
    throw error;
  }
}
