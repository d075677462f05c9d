import { lineString } from '../../../../geometry/constructors.ts';
import type { Position } from '../../../../geometry/types.ts';
import { paintGeometry } from '../../../canvas/paint-geometry.ts';
import { type Painter, paintLabel } from '../../../canvas/painter.ts';
import { type Pointer, type ToolSession, useTool } from '../../../canvas/tool.ts';
import { projectionOf, useView } from '../../../canvas/view.ts';
import { type Aim, aimAt, constrained, paintSnap } from '../snapping/snap.ts';
import { samePlace } from './clashes.ts';
import { paintDots } from './draft.ts';
import { type Measures, measurePath } from './measuring.ts';
import { target } from './placing.ts';

/** Measures distances and angles along clicked places. It changes nothing. */
export function measureTool(): ToolSession {
  let places: Position[] = [];
  let aim: Aim | undefined;
  let ended = false;

  const isNew = (at: Position): boolean => places.length === 0 || !samePlace(at, places[places.length - 1]);
  const path = (): Position[] => (aim && !ended && isNew(aim.at) ? [...places, aim.at] : places);
  const measure = (): Measures =>
    measurePath(path(), useView.getState().mode === 'map' ? projectionOf(target()) : undefined);

  function report(): void {
    const hint = path().length < 2 ? 'Click two places for a distance, or three for an angle.' : measure().summary;
    useTool.setState({ hint, cursor: 'crosshair' });
  }

  function hover(pointer: Pointer | undefined): void {
    const free = pointer && aimAt(pointer, target());
    aim = pointer && free && constrained(free, ended ? undefined : places.at(-1), pointer, target());
    report();
  }

  function paint(painter: Painter): void {
    const lens = painter.lensOf(target());
    const shown = path();
    if (!lens) return;
    paintGeometry(painter.context, lineString(shown), lens, { color: 'highlight', dashed: true });
    paintDots(painter, shown, 'highlight');
    const label = (text: string, at: Position): void => {
      const point = lens.toScreen(...at);
      if (lens.shows(point)) paintLabel(painter, text, point, 'highlight');
    };
    const { lengths, angles } = measure();
    for (const [i, text] of lengths.entries())
      label(text, [(shown[i][0] + shown[i + 1][0]) / 2, (shown[i][1] + shown[i + 1][1]) / 2]);
    for (const [i, text] of angles.entries()) label(text, shown[i + 1]);
    if (aim && isNew(aim.at)) paintSnap(painter, aim, target());
  }

  return {
    begin: report,
    hover,
    paint,
    click(pointer) {
      hover(pointer);
      if (!aim) return;
      if (ended) places = [];
      ended = !isNew(aim.at);
      if (!ended) places.push(aim.at);
      report();
    },
    key({ key }) {
      if (places.length === 0 || !['Enter', 'Escape', 'Backspace'].includes(key)) return false;
      ended = key === 'Enter';
      if (!ended) places = key === 'Escape' ? [] : places.slice(0, -1);
      report();
      return true;
    },
  };
}
