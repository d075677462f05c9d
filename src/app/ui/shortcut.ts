const APPLE = /Mac|iPhone|iPad/.test(navigator.platform);

/** A shortcut such as `Mod+Shift+Z` as this machine's keyboard labels it. `Mod` is Command or Control. */
export function describeShortcut(shortcut: string): string {
  const keys = shortcut.replace('Escape', 'Esc').split(/\+(?=.)/);
  if (!APPLE) return keys.map((key) => (key === 'Mod' ? 'Ctrl' : key)).join(' ');
  const symbols: Record<string, string> = { Mod: '⌘', Shift: '⇧', Alt: '⌥' };
  return keys.map((key) => symbols[key] ?? key).join('');
}

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const keys = shortcut.split(/\+(?=.)/);
  const key = keys[keys.length - 1].toLowerCase();
  // Whether a sign such as ? needs Shift depends on the keyboard.
  const isSign = key.length === 1 && !/[a-z]/.test(key);
  return (
    event.key?.toLowerCase() === key &&
    (event.metaKey || event.ctrlKey) === keys.includes('Mod') &&
    event.altKey === keys.includes('Alt') &&
    (isSign || event.shiftKey === keys.includes('Shift'))
  );
}
