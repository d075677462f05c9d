export interface Searchable {
  readonly title: string;
  /** Another name that it goes by. */
  readonly alias?: string;
  readonly group: string;
  readonly summary?: string;
}

function fold(text: string): string {
  return text.toLowerCase().replace(/^st_|[^\p{L}\d]/gu, '');
}

/** 0 if some word is not found. Words count most at the start of a word of the title, and least in the summary. */
function relevance({ title, alias = '', group, summary = '' }: Searchable, search: string): number {
  const names = [fold(title), fold(alias)];
  const whole = fold(search);
  if (names.includes(whole)) return Infinity;
  const [titleWords, otherWords] = [title, `${group} ${summary}`].map((text) => text.split(/[\s-]+/).map(fold));
  const scores = search
    .split(/\s+/)
    .map(fold)
    .map((word): number => {
      if (titleWords.includes(word)) return 6;
      if (titleWords.some((known) => known.startsWith(word))) return 5;
      if (word.length > 1 && names.some((name) => name.includes(word))) return 3;
      return otherWords.some((known) => known.startsWith(word)) ? 1 : 0;
    });
  return scores.reduce((product, score) => product * score) * (names.some((name) => name.startsWith(whole)) ? 2 : 1);
}

/** The entries that have every word of the search, the best first. `ST_MakeValid` finds `makeValid`. */
export function search<Entry extends Searchable>(entries: readonly Entry[], text: string): Entry[] {
  if (fold(text) === '') return [];
  const scored = entries.map((entry) => ({ entry, score: relevance(entry, text.trim()) }));
  return scored
    .filter(({ score }) => score > 0)
    .sort((p, q) => q.score - p.score || 0)
    .map(({ entry }) => entry);
}
