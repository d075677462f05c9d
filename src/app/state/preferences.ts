// Small choices about the page itself. They are no part of the work, so they are never in a link, and a browser that
// refuses storage only forgets them.
const PREFIX = 'topobench.v1.';

export function recall(name: string): string | undefined {
  try {
    return localStorage.getItem(PREFIX + name) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: string): void {
  try {
    localStorage.setItem(PREFIX + name, value);
  } catch {
    // The choice still holds until the page is closed.
  }
}
