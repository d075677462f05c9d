import { Fragment, type ReactNode } from 'react';
import { putToolDown, takeTool, useTool } from '../canvas/tool.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { contributions } from './registry.ts';
import { Slot } from './slot.tsx';

export function Toolbar(): ReactNode {
  const current = useTool((state) => state.tool);
  const tools = contributions((feature) => feature.tools);
  return (
    <fieldset className="toolbar plate" aria-label="Tools">
      {tools.map((tool, i) => (
        <Fragment key={tool.id}>
          {i > 0 && tools[i - 1].group !== tool.group && <span className="divider" />}
          <IconButton
            icon={tool.icon}
            label={tool.label}
            shortcut={tool.shortcut}
            side="right"
            aria-pressed={tool === current}
            onClick={() => takeTool(tool)}
          />
        </Fragment>
      ))}
      <Slot name="toolbar" props={{}} />
    </fieldset>
  );
}

/** What the tool in hand expects next. */
export function ToolHint(): ReactNode {
  const { hint, finish, session } = useTool();
  return (
    <div className="tool-hint">
      {session?.Options && <session.Options />}
      {hint && (
        <div className="plate row" role="status">
          <span>{hint}</span>
          {finish && (
            <>
              <Button small variant="quiet" onClick={putToolDown}>
                Cancel
              </Button>
              <Button small variant="primary" onClick={finish}>
                Finish
              </Button>
            </>
          )}
        </div>
      )}
    </div>
  );
}
