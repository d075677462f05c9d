import { type ReactNode, useEffect } from 'react';
import { Group, Panel, type PanelProps, Separator, usePanelRef } from 'react-resizable-panels';
import { OperandPane } from '../editor/operand-pane.tsx';
import { BottomPanel } from './bottom-panel.tsx';
import { foldPane, type PaneName, useLayout } from './layout.ts';
import { Slot } from './slot.tsx';
import { Stage } from './stage.tsx';

/** The height of a bar, which is what stays in view of a folded pane that has one. */
const BAR = 36;

function FoldingPanel({ pane, ...props }: PanelProps & { pane: PaneName }): ReactNode {
  const panel = usePanelRef();
  const folded = useLayout((layout) => layout.folded[pane]);
  useEffect(() => {
    if (folded) panel.current?.collapse();
    else if (panel.current?.isCollapsed()) panel.current.expand();
  }, [folded, panel]);
  return (
    <Panel
      collapsible
      panelRef={panel}
      groupResizeBehavior="preserve-pixel-size"
      inert={folded && !props.collapsedSize}
      onResize={() => foldPane(pane, panel.current?.isCollapsed() ?? false)}
      {...props}
    />
  );
}

/** The layout of a large screen: panes round the canvas that resize and fold away. */
export function Panes(): ReactNode {
  const narrow = innerWidth < 1200;
  return (
    <Group>
      <Panel minSize={480}>
        <Group orientation="vertical">
          <Panel minSize={160}>
            <Group>
              <FoldingPanel pane="inputs" defaultSize={narrow ? 280 : 350} minSize={240}>
                <Group orientation="vertical">
                  <Panel defaultSize="58%" minSize={120} collapsible collapsedSize={BAR}>
                    <OperandPane name="a" />
                  </Panel>
                  <Separator className="separator" aria-label="Between A and B" />
                  <Panel minSize={120} collapsible collapsedSize={BAR}>
                    <OperandPane name="b" />
                  </Panel>
                </Group>
              </FoldingPanel>
              <Separator className="separator" aria-label="Between the inputs and the canvas" />
              <Panel minSize={240}>
                <Stage />
              </Panel>
            </Group>
          </Panel>
          <Separator className="separator" aria-label="Above the bottom panel" />
          <FoldingPanel pane="bottom" defaultSize={innerHeight < 800 ? 180 : 212} minSize={120} collapsedSize={BAR}>
            <BottomPanel />
          </FoldingPanel>
        </Group>
      </Panel>
      <Separator className="separator" aria-label="Between the canvas and the side panel" />
      <FoldingPanel pane="side" defaultSize={narrow ? 270 : 312} minSize={250}>
        <div className="side">
          <Slot name="side" props={{}} />
        </div>
      </FoldingPanel>
    </Group>
  );
}
