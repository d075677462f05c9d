/** `1 feature`, `2,000 features`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}

/** `a, b and c`, or `a, b, c, d, e and 7 more`. */
export function listed(items: readonly (string | number)[]): string {
  const total = items.length;
  const shown = items.slice(0, total > 6 ? 5 : 6).map(String);
  if (total > shown.length) shown.push(`${(total - shown.length).toLocaleString('en-US')} more`);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
