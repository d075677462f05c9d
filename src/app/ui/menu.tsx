import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { describeShortcut } from './shortcut.ts';
import './floating.css';

interface MenuProps {
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="floating menu" align={align} sideOffset={6} collisionPadding={8}>
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps {
  icon?: LucideIcon;
  shortcut?: string;
  disabled?: boolean;
  /** Makes the item a switch. */
  checked?: boolean;
  onSelect(): void;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, shortcut, checked, children, ...rest }: MenuItemProps): ReactNode {
  const content = (
    <>
      <span className="menu-icon">{checked ? <Check aria-hidden /> : Icon && <Icon aria-hidden />}</span>
      <span className="grow">{children}</span>
      {shortcut && <kbd aria-hidden>{describeShortcut(shortcut)}</kbd>}
    </>
  );
  return checked === undefined ? (
    <DropdownMenu.Item className="menu-item" {...rest}>
      {content}
    </DropdownMenu.Item>
  ) : (
    <DropdownMenu.CheckboxItem className="menu-item" checked={checked} {...rest}>
      {content}
    </DropdownMenu.CheckboxItem>
  );
}

export function MenuGroup({ label, children }: { label?: string; children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.Group className="menu-group" aria-label={label}>
      {label && <DropdownMenu.Label className="menu-label">{label}</DropdownMenu.Label>}
      {children}
    </DropdownMenu.Group>
  );
}
