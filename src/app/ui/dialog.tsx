import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Boundary } from './boundary.tsx';
import { Button } from './button.tsx';
import './dialog.css';

const useDialog = create<{ node: ReactNode; count: number; opener: Element | null }>(() => ({
  node: null,
  count: 0,
  opener: null,
}));

/** Shows an element that renders a `Dialog`, in place of any other. */
export function showDialog(node: ReactNode): void {
  useDialog.setState(({ count }) => ({ node, count: count + 1, opener: document.activeElement }));
}

export function closeDialog(): void {
  useDialog.setState({ node: null });
}

export function isDialogOpen(): boolean {
  return useDialog.getState().node !== null;
}

export function DialogHost(): ReactNode {
  const { node, count } = useDialog();
  return <Boundary key={count}>{node}</Boundary>;
}

function restoreFocus(event: Event): void {
  event.preventDefault();
  const { opener } = useDialog.getState();
  if (!isDialogOpen() && opener instanceof HTMLElement) opener.focus();
}

interface DialogProps {
  title: string;
  description?: string;
  width?: number;
  /** Without the heading and the padding, as for a palette. The title is still its accessible name. */
  bare?: boolean;
  /** The buttons, the main one last. */
  footer?: ReactNode;
  children: ReactNode;
}

export function Dialog({ title, description, width = 480, bare, footer, children }: DialogProps): ReactNode {
  return (
    <Radix.Root open onOpenChange={closeDialog}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-shade" />
        <Radix.Content
          className="dialog"
          style={{ width }}
          onCloseAutoFocus={restoreFocus}
          {...(description ? {} : { 'aria-describedby': undefined })}
        >
          <div className={bare ? 'visually-hidden' : 'dialog-head'}>
            <Radix.Title>{title}</Radix.Title>
            {description && <Radix.Description className="soft">{description}</Radix.Description>}
          </div>
          {bare ? children : <div className="dialog-body stack">{children}</div>}
          {footer && <div className="dialog-foot row">{footer}</div>}
          {!bare && (
            <Button
              variant="quiet"
              className="icon-only dialog-close"
              icon={X}
              aria-label="Close"
              onClick={closeDialog}
            />
          )}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
