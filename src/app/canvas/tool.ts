import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { create } from 'zustand';
import { toastError } from '../ui/toast.tsx';
import type { ScreenPoint } from './camera.ts';
import { type Overlay, redraw } from './painter.ts';

/** A mouse, a pen or a finger on the canvas. */
export interface Pointer extends ScreenPoint {
  readonly shift: boolean;
  readonly alt: boolean;
  /** How near, in pixels, counts as on something. A finger reaches further. */
  readonly reach: number;
}

/** What follows a press that moves. */
export interface Drag {
  move(pointer: Pointer): void;
  end?(pointer: Pointer): void;
  cancel(): void;
}

/** A tool in use: a small state machine. Dropping it cancels whatever it had in hand. */
export interface ToolSession {
  /** It is in hand now: the time to set the hint and the cursor in `useTool`. */
  begin?(): void;
  /** Controls that are shown over the canvas while it is in hand. */
  readonly Options?: ComponentType;
  /** The pointer has moved with no button down, or has left. */
  hover?(pointer: Pointer | undefined): void;
  /** A press at `start` has begun to move. Without an answer, it pans the view. */
  drag?(start: Pointer): Drag | undefined;
  click?(pointer: Pointer): void;
  doubleClick?(pointer: Pointer): void;
  /** Answers whether it used the key. Escape, if unused, goes back to the first tool. */
  key?(event: KeyboardEvent): boolean;
  paint?: Overlay;
}

export interface Tool {
  readonly id: string;
  /** The accessible name of its button. */
  readonly label: string;
  readonly icon: LucideIcon;
  readonly shortcut?: string;
  /** Tools of one group stand together. */
  readonly group: string;
  /** Until a session that is fetched on demand has arrived, the canvas only pans and zooms. */
  start(): ToolSession | Promise<ToolSession>;
}

interface ToolState {
  readonly tool?: Tool;
  readonly session?: ToolSession;
  /** The tool that Escape and a finished drawing go back to: the first that was taken. */
  readonly resting?: Tool;
  /** What to do next, shown over the canvas. */
  readonly hint?: string;
  /** A CSS cursor. */
  readonly cursor?: string;
  /** Ends the drawing in hand, for those who have no Enter key. */
  readonly finish?: () => void;
}

export const useTool = create<ToolState>(() => ({}));
let takings = 0;

export function takeTool(tool: Tool): void {
  const taking = ++takings;
  useTool.setState(({ resting }) => ({ tool, resting: resting ?? tool }), true);
  Promise.resolve(tool.start()).then((session) => {
    if (taking !== takings) return;
    useTool.setState({ session });
    session.begin?.();
    redraw();
  }, toastError);
  redraw();
}

export function putToolDown(): void {
  const { resting } = useTool.getState();
  if (resting) takeTool(resting);
}
