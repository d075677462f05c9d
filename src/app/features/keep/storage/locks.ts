// A saved work is written only by the tab that holds its lock. The browser frees the lock when that tab ends.

const PREFIX = 'topobench work ';

/** Locks exist only on HTTPS and on the local machine. */
export const HAS_LOCKS = 'locks' in navigator;

/** Takes a work's lock, waiting up to so many milliseconds. Answers with the way to free it, or undefined. */
export function lock(id: string, wait = 0): Promise<(() => void) | undefined> {
  return new Promise((answer) => {
    if (!HAS_LOCKS) return answer(undefined);
    const options = wait > 0 ? { signal: AbortSignal.timeout(wait) } : { ifAvailable: true };
    navigator.locks
      .request(PREFIX + id, options, (held) => (held ? new Promise<void>((free) => answer(free)) : answer(undefined)))
      .catch(() => answer(undefined));
  });
}

/** The works that are open in some tab. */
export async function lockedIds(): Promise<Set<string>> {
  const { held = [] } = HAS_LOCKS ? await navigator.locks.query() : {};
  return new Set(held.map(({ name = '' }) => name.replace(PREFIX, '')));
}
