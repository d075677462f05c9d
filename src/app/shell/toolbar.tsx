import { Fragment, type ReactNode } from 'react';
import { takeTool, useTool } from '../canvas/tool.ts';
import { IconButton } from '../ui/button.tsx';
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

/** The controls of the tool in hand, and what it expects next. */
export function ToolOptions(): ReactNode {
  const [hint, Options] = [useTool((state) => state.hint), useTool((state) => state.session?.Options)];
  return (
    <div className="tool-options">
      {Options && <Options />}
      <p role="status">{hint}</p>
    </div>
  );
}
