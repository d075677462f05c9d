import { useEffect, useState } from 'react';

/** Milliseconds for which an outdated answer stays bright, so that quick answers do not flicker. */
const DELAY = 120;

/**
 * The class that dims an answer to an earlier input, or none. A delayed transition would do the same, but starting one
 * costs a frame at every step of a drag.
 */
export function useDimming(isOutdated: boolean): string {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    if (!isOutdated) return undefined;
    const timer = setTimeout(() => setDue(true), DELAY);
    return () => {
      clearTimeout(timer);
      setDue(false);
    };
  }, [isOutdated]);
  return isOutdated && isDue ? 'outdated' : '';
}
