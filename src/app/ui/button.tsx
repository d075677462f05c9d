import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Tooltip } from './tooltip.tsx';
import './button.css';

interface ButtonProps extends ComponentProps<'button'> {
  /** `primary` for the one main action of a dialog or panel, `quiet` inside bars and rows. */
  variant?: 'primary' | 'outline' | 'quiet';
  small?: boolean;
  icon?: LucideIcon;
}

export function Button({
  variant = 'outline',
  small,
  icon: Icon,
  className,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button type="button" className={`button ${variant} ${small ? 'small' : ''} ${className ?? ''}`} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon;
  /** The accessible name, and the tooltip unless there is a `hint`. */
  label: string;
  hint?: string;
  shortcut?: string;
  side?: ComponentProps<typeof Tooltip>['side'];
}

export function IconButton({ label, hint, shortcut, side, className, ...rest }: IconButtonProps): ReactNode {
  return (
    <Tooltip text={hint ?? label} shortcut={shortcut} side={side}>
      <Button variant="quiet" aria-label={label} className={`icon-only ${className ?? ''}`} {...rest} />
    </Tooltip>
  );
}
