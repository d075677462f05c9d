import { create } from 'zustand';
import type { ScreenPoint } from './camera.ts';
import { panBy, zoomBy } from './navigation.ts';
import { redraw } from './painter.ts';
import { holdNear } from './picking.ts';
import { type Drag, type Pointer, putToolDown, useTool } from './tool.ts';
import { screenDistance } from './vertices.ts';
import { useView } from './view.ts';

/** Where the pointer is over the canvas. `byKeyboard` says that it stands in the middle, for the keys to aim with. */
export const useCursor = create<{ pointer?: Pointer; byKeyboard?: boolean }>(() => ({}));

/** A press that moves less than this many pixels is a click. */
const SLOP = 4;
const KEY_STEP = 40;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

let press: { start: Pointer; last: Pointer; pans: boolean; drag?: Drag; moved: boolean } | undefined;

function hoverAt(pointer: Pointer | undefined, byKeyboard = false): void {
  useCursor.setState({ pointer, byKeyboard });
  useTool.getState().session?.hover?.(pointer);
  redraw();
}

function cancelPress(): void {
  press?.drag?.cancel();
  press = undefined;
  redraw();
}

/** Offers a key to the drag or the tool in hand, and answers whether it was used. */
export function offerKey(event: KeyboardEvent): boolean {
  const { session, tool, resting } = useTool.getState();
  if (event.key === 'Escape' && press?.drag) cancelPress();
  else if (session?.key?.(event)) redraw();
  else if (event.key === 'Escape' && tool !== resting) putToolDown();
  else return false;
  return true;
}

/** The arrows pan, and Space clicks in the middle, so that all of the canvas works without a pointer. */
function onKey(event: KeyboardEvent): void {
  const { width, height } = useView.getState().size;
  const middle = { left: width / 2, top: height / 2, shift: event.shiftKey, alt: event.altKey, reach: 8 };
  if (event.defaultPrevented || event.ctrlKey || event.metaKey) return;
  if (event.key in ARROWS) {
    const step = event.shiftKey ? 2 : KEY_STEP;
    panBy(ARROWS[event.key][0] * step, ARROWS[event.key][1] * step);
  } else if (event.key === ' ') useTool.getState().session?.click?.(middle);
  else return;
  event.preventDefault();
  hoverAt(middle, true);
}

/** Turns what happens on an element into panning, zooming and calls to the tool, until the answer is called. */
export function listenForInput(element: HTMLElement): () => void {
  const touches = new Map<number, ScreenPoint>();
  let lastClick: Pointer | undefined;
  const pointerOf = (event: MouseEvent): Pointer => {
    const { left, top } = element.getBoundingClientRect();
    const reach = event instanceof PointerEvent && event.pointerType === 'touch' ? 18 : 8;
    return { left: event.clientX - left, top: event.clientY - top, shift: event.shiftKey, alt: event.altKey, reach };
  };

  const onDown = (event: PointerEvent): void => {
    if (event.button > 1) return;
    const start = pointerOf(event);
    element.setPointerCapture(event.pointerId);
    element.focus({ preventScroll: true, focusVisible: false });
    if (event.pointerType === 'touch') touches.set(event.pointerId, start);
    if (touches.size > 1) cancelPress();
    else press = { start, last: start, pans: event.button === 1, moved: false };
  };
  const pinch = (id: number, to: ScreenPoint): void => {
    const from = touches.get(id);
    const other = [...touches].find(([key]) => key !== id)?.[1];
    if (!from || !other) return;
    panBy((to.left - from.left) / 2, (to.top - from.top) / 2);
    const middle = { left: (to.left + other.left) / 2, top: (to.top + other.top) / 2 };
    zoomBy(Math.max(screenDistance(to, other), 1) / Math.max(screenDistance(from, other), 1), middle);
  };
  const onMove = (event: PointerEvent): void => {
    const pointer = pointerOf(event);
    if (touches.size > 1) pinch(event.pointerId, pointer);
    if (touches.has(event.pointerId)) touches.set(event.pointerId, pointer);
    if (!press) {
      if (touches.size === 0) hoverAt(pointer);
      return;
    }
    if (!press.moved) {
      if (screenDistance(pointer, press.start) < (SLOP * pointer.reach) / 8) return;
      press.moved = true;
      press.drag = press.pans ? undefined : useTool.getState().session?.drag?.(press.start);
    }
    if (press.drag) press.drag.move(pointer);
    else panBy(pointer.left - press.last.left, pointer.top - press.last.top);
    press.last = pointer;
    useCursor.setState({ pointer, byKeyboard: false });
    redraw();
  };
  const onUp = (event: PointerEvent): void => {
    touches.delete(event.pointerId);
    const ended = press;
    press = undefined;
    if (!ended) return;
    lastClick = ended.start;
    if (ended.moved) ended.drag?.end?.(pointerOf(event));
    else if (!ended.pans) useTool.getState().session?.click?.(ended.start);
    hoverAt(event.pointerType === 'touch' ? undefined : pointerOf(event));
  };
  // The event's own place is rounded to whole pixels, and does not say whether it was a finger.
  const onDoubleClick = (): void => lastClick && useTool.getState().session?.doubleClick?.(lastClick);
  const onCancel = (event: PointerEvent): void => {
    touches.delete(event.pointerId);
    cancelPress();
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const pointer = pointerOf(event);
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33);
    // A pinch on a trackpad comes as small steps with Control held.
    const rate = event.ctrlKey && Math.abs(pixels) < 50 ? 0.02 : event.altKey ? 0.03 : 0.005;
    zoomBy(2 ** Math.min(Math.max(-pixels * rate, -8), 8), pointer, pixels < 0 ? holdNear(pointer) : undefined);
    if (!press) hoverAt(pointer);
  };

  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  element.addEventListener('pointerdown', onDown, options);
  element.addEventListener('pointermove', onMove, options);
  element.addEventListener('pointerup', onUp, options);
  element.addEventListener('pointercancel', onCancel, options);
  element.addEventListener('pointerleave', () => hoverAt(undefined), options);
  element.addEventListener('dblclick', onDoubleClick, options);
  element.addEventListener('wheel', onWheel, options);
  element.addEventListener('keydown', onKey, options);
  return () => listening.abort();
}
