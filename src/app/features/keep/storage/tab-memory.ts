// What one tab remembers across reloads: the id of its own saved work, and that of the inputs which a link displaced.
type Name = 'work' | 'displaced';

export function recallInTab(name: Name): string | undefined {
  try {
    return sessionStorage.getItem(`topobench.v1.${name}`) || undefined;
  } catch {
    return undefined;
  }
}

export function rememberInTab(name: Name, id = ''): void {
  try {
    sessionStorage.setItem(`topobench.v1.${name}`, id);
  } catch {
    // After a reload the tab then opens the latest work, as a new tab does.
  }
}
