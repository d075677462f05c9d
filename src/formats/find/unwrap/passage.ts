/** A stretch of text with some wrapping taken off, which remembers where each character came from. */
export interface Passage {
  readonly text: string;
  /** The index in the whole text for an index in this one. */
  origin(index: number): number;
}

export function passageOf(text: string, start: number, end = text.length): Passage {
  return { text: text.slice(start, end), origin: (index) => start + index };
}

/** The passage with each match of a global pattern replaced. It is the same object if nothing matches. */
export function rewrite(source: Passage, pattern: RegExp, replace: (match: string) => string): Passage {
  // Where each replacement ends, in the new text and in the old.
  const newEnds = [0];
  const oldEnds = [0];
  let text = '';
  let from = 0;
  for (const { 0: match, index } of source.text.matchAll(pattern)) {
    text += source.text.slice(from, index) + replace(match);
    from = index + match.length;
    newEnds.push(text.length);
    oldEnds.push(from);
  }
  if (newEnds.length === 1) return source;
  return {
    text: text + source.text.slice(from),
    origin(index) {
      const last = newEnds.findLastIndex((end) => end <= index);
      return source.origin(oldEnds[last] + index - newEnds[last]);
    },
  };
}
