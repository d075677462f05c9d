import { type ReactNode, useEffect, useRef } from 'react';
import { OperandPane } from '../editor/operand-pane.tsx';
import { BottomPanel } from './bottom-panel.tsx';
import { useLayout } from './layout.ts';
import { Slot } from './slot.tsx';
import { Stage } from './stage.tsx';

/** The layout of a phone: the canvas stays in view, and all else scrolls in one column beside or below it. */
export function Column(): ReactNode {
  const folded = useLayout((layout) => layout.folded);
  const details = useRef<HTMLDivElement>(null);
  useEffect(
    () =>
      useLayout.subscribe(({ tab }, before) => {
        if (tab !== before.tab) details.current?.scrollIntoView({ block: 'nearest' });
      }),
    [],
  );
  return (
    <div className="column-layout">
      <Stage />
      <div className="column">
        <div className="column-details" ref={details} data-folded={folded.bottom}>
          <BottomPanel />
        </div>
        {!folded.inputs && (
          <>
            <OperandPane name="a" />
            <OperandPane name="b" />
          </>
        )}
        {!folded.side && (
          <div className="side">
            <Slot name="side" props={{}} />
          </div>
        )}
      </div>
    </div>
  );
}
