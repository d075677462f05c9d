import { Popover as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import './floating.css';

interface PopoverProps {
  trigger: ReactElement;
  /** The accessible name. */
  label: string;
  open?: boolean;
  onOpenChange?(open: boolean): void;
  side?: 'top' | 'right' | 'bottom' | 'left';
  align?: 'start' | 'center' | 'end';
  className?: string;
  children: ReactNode;
}

export function Popover({ trigger, label, open, onOpenChange, className, ...content }: PopoverProps): ReactNode {
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className={`floating ${className ?? 'popover'}`}
          aria-label={label}
          align="start"
          sideOffset={6}
          collisionPadding={8}
          {...content}
        />
      </Radix.Portal>
    </Radix.Root>
  );
}
