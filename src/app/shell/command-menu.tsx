import { Ellipsis } from 'lucide-react';
import { memo, type ReactElement, type ReactNode } from 'react';
import { letter, type Subject } from '../state/work.ts';
import { IconButton } from '../ui/button.tsx';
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

/** The ⋯ button of A, B or the result. */
export const SubjectMenu = memo(function SubjectMenu({ subject }: { subject: Subject }): ReactNode {
  const isResult = subject === 'result';
  const label = `Actions for ${isResult ? 'the result' : letter(subject)}`;
  return (
    <CommandMenu
      name={subject}
      align={isResult ? 'end' : 'start'}
      trigger={<IconButton small icon={Ellipsis} label={label} />}
    />
  );
});
