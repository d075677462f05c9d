import { offerKey } from '../canvas/input.ts';
import { isDialogOpen } from '../ui/dialog.tsx';
import { matchesShortcut } from '../ui/shortcut.ts';
import { allCommands, runCommand } from './registry.ts';

function isWithin(target: EventTarget | null, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

/** Whether keys and pastes on this element are text for it. */
export function takesText(target: EventTarget | null): boolean {
  return isWithin(target, 'textarea, select, [contenteditable], input:not([type=checkbox], [type=range], [type=file])');
}

function onKey(event: KeyboardEvent): void {
  const { target } = event;
  if (event.isComposing || isDialogOpen() || isWithin(target, '.floating')) return;
  const typing = takesText(target);
  const modified = event.ctrlKey || event.metaKey;
  if (typing && !modified) return;
  const pressesButton = event.key === 'Enter' && isWithin(target, 'button, a') && !isWithin(target, '.toolbar');
  if (!typing && !pressesButton && offerKey(event)) {
    event.preventDefault();
    return;
  }
  const command = allCommands().find(({ shortcuts }) => shortcuts?.some((keys) => matchesShortcut(event, keys)));
  if (!command || command.enabled?.() === false) return;
  // The text of A and B shares the work's history. Any other field keeps the browser's own.
  if (typing && command.group === 'History' && !isWithin(target, '.pane-text')) return;
  event.preventDefault();
  event.stopPropagation();
  void runCommand(command);
}

/** Sends keys to the tool in hand and to commands, before an editor can take them. */
export function listenForKeys(): void {
  window.addEventListener('keydown', onKey, { capture: true });
}
