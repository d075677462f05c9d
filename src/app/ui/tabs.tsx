import { Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import './tabs.css';

interface TabsProps {
  /** The accessible name of the row of tabs. */
  label: string;
  tabs: readonly { id: string; title: ReactNode; content: ReactNode }[];
  value: string;
  onChange(id: string): void;
  /** Shows the row of tabs alone. */
  folded?: boolean;
  /** Small buttons at the right of the row. */
  actions?: ReactNode;
}

/** Tabs that fill their parent. Only the content in view is mounted. */
export function Tabs({ label, tabs, value, onChange, folded, actions }: TabsProps): ReactNode {
  return (
    <Radix.Root className="tabs" value={value} onValueChange={onChange}>
      <div className="bar">
        <Radix.List className="row grow" aria-label={label}>
          {tabs.map(({ id, title }) => (
            <Radix.Trigger className="tab row" key={id} value={id} onClick={() => onChange(id)}>
              {title}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {actions}
      </div>
      {tabs.map(({ id, content }) => (
        <Radix.Content className="tab-content" key={id} value={id} tabIndex={-1}>
          {!folded && content}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
