import { useEffect, useReducer, useRef } from 'react';

/**
 * Follows a value a little later, and at most once in so many milliseconds, so that what is costly to show does not
 * hold up a drag. With 0 it is the value itself.
 */
export function useThrottled<T>(value: T, interval: number): T {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const { current: state } = useRef({ shown: value, latest: value, waiting: false });
  useEffect(() => {
    state.latest = value;
    if (interval === 0) state.shown = value;
    if (state.waiting || state.shown === value) return;
    state.waiting = true;
    setTimeout(() => {
      Object.assign(state, { shown: state.latest, waiting: false });
      render();
    }, interval);
  }, [state, value, interval]);
  return interval === 0 ? value : state.shown;
}
