import { useEffect, useState } from 'react';

const DELAY = 200;

/**
 * Whether a task has lasted long enough to deserve a sign of waiting. `since` is when it began, or false while none
 * runs.
 */
export function useLasting(since: number | false): boolean {
  const [lasting, setLasting] = useState<number>();
  useEffect(() => {
    if (since === false) return undefined;
    const timer = setTimeout(() => setLasting(since), since + DELAY - performance.now());
    return () => clearTimeout(timer);
  }, [since]);
  return since === lasting;
}
