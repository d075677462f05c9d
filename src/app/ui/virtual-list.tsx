import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from './button.tsx';
import './list.css';

interface VirtualListProps {
  /** The accessible name. */
  label: string;
  count: number;
  rowHeight: number;
  /** The row that is chosen. It is kept in view. */
  chosen?: number;
  /** Called on a click or Enter, and as the arrow keys move along. */
  onChoose(index: number): void;
  /** Called with the row under the pointer, or undefined when it leaves. */
  onPoint?(index: number | undefined): void;
  /** A button at the end of a row. Tab reaches that of the row which has the focus. */
  action?(index: number): { readonly label: string; run(): unknown } | undefined;
  /** The content of a row. It is put inside a button, so it holds no other control. */
  children(index: number): ReactNode;
}

/** Up to this many rows are all in the document, where the browser's search and a screen reader find them. */
const ALL_ROWS = 60;

/** A list of any length that fills its parent's height and is one stop for the Tab key. */
export function VirtualList({
  label,
  count,
  rowHeight,
  chosen,
  onChoose,
  onPoint,
  action,
  children,
}: VirtualListProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [focusing, setFocusing] = useState<number>();
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    paddingStart: 4,
    paddingEnd: 4,
    overscan: count <= ALL_ROWS ? ALL_ROWS : 8,
  });
  useEffect(() => {
    if (chosen !== undefined && chosen >= 0) virtualizer.scrollToIndex(chosen);
  }, [chosen, virtualizer]);

  const rows = virtualizer.getVirtualItems();
  const stop = rows.some((row) => row.index === chosen) ? chosen : (virtualizer.range?.startIndex ?? 0);
  const move = (event: KeyboardEvent, from: number): void => {
    const page = Math.floor((scroller.current?.clientHeight ?? 0) / rowHeight);
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: count,
      Home: -count,
    };
    if (!(event.key in steps)) return;
    event.preventDefault();
    const to = Math.min(Math.max(from + steps[event.key], 0), count - 1);
    virtualizer.scrollToIndex(to);
    setFocusing(to);
    onChoose(to);
  };
  const takeFocus = (button: HTMLButtonElement | null): void => {
    button?.focus({ preventScroll: true });
    if (button) setFocusing(undefined);
  };

  const actionButton = (index: number): ReactNode => {
    const offer = action?.(index);
    return (
      offer && (
        <Button small tabIndex={index === stop ? 0 : -1} onClick={offer.run}>
          {offer.label}
        </Button>
      )
    );
  };

  return (
    <div className="list" ref={scroller} onPointerLeave={() => onPoint?.(undefined)}>
      <ul aria-label={label} style={{ height: virtualizer.getTotalSize() }}>
        {rows.map(({ index, start }) => (
          <li key={index} aria-posinset={index + 1} aria-setsize={count} style={{ top: start, height: rowHeight }}>
            <button
              type="button"
              className="list-row"
              ref={index === focusing ? takeFocus : undefined}
              tabIndex={index === stop ? 0 : -1}
              aria-current={index === chosen}
              onClick={() => onChoose(index)}
              onKeyDown={(event) => move(event, index)}
              onPointerEnter={() => onPoint?.(index)}
            >
              {children(index)}
            </button>
            {actionButton(index)}
          </li>
        ))}
      </ul>
    </div>
  );
}
