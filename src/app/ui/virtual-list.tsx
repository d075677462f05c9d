import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from './button.tsx';
import { useRowWindow } from './use-row-window.ts';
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
  const [focused, setFocused] = useState<number>();
  const spare = count <= ALL_ROWS ? ALL_ROWS : 8;
  const { height, firstInView, shown, scrollTo } = useRowWindow(scroller, {
    count,
    rowHeight,
    padding: 4,
    spare,
    kept: focusing ?? focused,
  });
  useEffect(() => {
    if (chosen !== undefined && chosen >= 0) scrollTo(chosen);
  }, [chosen]);

  const stop = shown.some((row) => row.index === chosen) ? chosen : firstInView;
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
    scrollTo(to);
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
      <ul aria-label={label} style={{ height }}>
        {shown.map(({ index, top }) => (
          <li key={index} aria-posinset={index + 1} aria-setsize={count} style={{ top, height: rowHeight }}>
            <button
              type="button"
              className="list-row"
              ref={index === focusing ? takeFocus : undefined}
              tabIndex={index === stop ? 0 : -1}
              aria-current={index === chosen}
              onClick={() => onChoose(index)}
              onFocus={() => setFocused(index)}
              onBlur={() => setFocused(undefined)}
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
