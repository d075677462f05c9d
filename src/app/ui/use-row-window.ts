import { type RefObject, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { heightOf, type Rows, scrollShowing, windowAt } from './row-window.ts';

interface Options extends Omit<Rows, 'view'> {
  /** How many rows to keep in the document on either side of those in view. */
  readonly spare: number;
  /** The height of a heading that stays at the top of the scrolling box. */
  readonly head?: number;
  /** A row that stays in the document however far it is scrolled away, such as the one with the focus. */
  readonly kept?: number;
}

interface RowWindow {
  readonly height: number;
  readonly firstInView: number;
  readonly shown: readonly { index: number; top: number }[];
  scrollTo(row: number): void;
}

/** The rows of a list to put in the document. Unlike a library for rows of any height, it does no work for the others. */
export function useRowWindow(
  scroller: RefObject<HTMLElement | null>,
  { spare, head = 0, kept, ...list }: Options,
): RowWindow {
  const [scrollTop, setScrollTop] = useState(0);
  const [boxHeight, setBoxHeight] = useState(head);
  useEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const follow = (): void =>
      flushSync(() => {
        setScrollTop(element.scrollTop);
        setBoxHeight(element.clientHeight);
      });
    const observer = new ResizeObserver(follow);
    observer.observe(element);
    element.addEventListener('scroll', follow, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', follow);
    };
  }, [scroller]);

  const rows = { ...list, view: Math.max(boxHeight - head, 0) };
  const { first, end, topOf } = windowAt(rows, scrollTop);
  const start = Math.max(first - spare, 0);
  const near = Array.from({ length: Math.min(end + spare, list.count) - start }, (_, i) => start + i);
  if (kept !== undefined && kept < list.count && !near.includes(kept))
    near.splice(kept < start ? 0 : near.length, 0, kept);
  return {
    height: heightOf(rows),
    firstInView: first,
    shown: near.map((index) => ({ index, top: topOf(index) })),
    scrollTo(row) {
      const element = scroller.current;
      if (element)
        element.scrollTop = scrollShowing({ ...list, view: element.clientHeight - head }, row, element.scrollTop);
    },
  };
}
