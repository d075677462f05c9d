import type { ReactElement, ReactNode } from 'react';
import { Menu, MenuGroup, MenuItem } from '../ui/menu.tsx';
import type { Command, MenuName } from './feature.ts';
import { allCommands, runCommand } from './registry.ts';

function Items({ commands }: { commands: readonly Command[] }): ReactNode {
  return [...new Set(commands.map(({ group }) => group))].map((group) => (
    <MenuGroup key={group}>
      {commands
        .filter((command) => command.group === group)
        .map((command) => (
          <MenuItem
            key={command.id}
            icon={command.icon}
            shortcut={command.shortcuts?.[0]}
            checked={command.checked?.()}
            disabled={command.enabled?.() === false}
            onSelect={() => void runCommand(command)}
          >
            {command.title}
          </MenuItem>
        ))}
    </MenuGroup>
  ));
}

/** The commands that name a menu. Without any, there is no button either. */
export function CommandMenu({
  name,
  ...menu
}: {
  name: MenuName;
  trigger: ReactElement;
  align?: 'start' | 'end';
}): ReactNode {
  const commands = allCommands().filter((command) => command.menu === name);
  return (
    commands.length > 0 && (
      <Menu {...menu}>
        <Items commands={commands} />
      </Menu>
    )
  );
}
