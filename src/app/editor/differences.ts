/** The characters from `start` up to `end` give way to `text`. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const MOST_REPLACEMENTS = 50;

function middleOf(before: string, after: string, offset: number): Replacement {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && before[head] === after[head]) head++;
  while (tail < shorter - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { start: offset + head, end: offset + before.length - tail, text: after.slice(head, after.length - tail) };
}

/**
 * What turns one text into another, in order. Moving the first vertex of a ring changes its first line and its last, so
 * texts with as many lines are compared line by line: an editor then leaves those between alone.
 */
export function differences(before: string, after: string): Replacement[] {
  const [old, fresh] = [before.split('\n'), after.split('\n')];
  const found: Replacement[] = [];
  let offset = 0;
  for (let line = 0; old.length === fresh.length && line < old.length; line++) {
    if (old[line] !== fresh[line]) found.push(middleOf(old[line], fresh[line], offset));
    offset += old[line].length + 1;
  }
  return old.length === fresh.length && found.length <= MOST_REPLACEMENTS ? found : [middleOf(before, after, 0)];
}
