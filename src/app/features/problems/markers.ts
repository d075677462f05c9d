import { lineString } from '../../../geometry/constructors.ts';
import type { ScreenPoint } from '../../canvas/camera.ts';
import { addDot, paintGeometry } from '../../canvas/paint-geometry.ts';
import { isShown, paintSites } from '../../canvas/paint-sites.ts';
import { type Painter, paintLabel, redraw } from '../../canvas/painter.ts';
import { type Color, cssColor } from '../../canvas/palette.ts';
import { currentScene } from '../../canvas/scene.ts';
import type { Pointer } from '../../canvas/tool.ts';
import { screenDistance } from '../../canvas/vertices.ts';
import { lensOf } from '../../canvas/view.ts';
import { showTab } from '../../shell/layout.ts';
import { getFindings } from '../../state/inspection.ts';
import { chooseProblem, usePointing } from '../../state/pointing.ts';
import { OPERAND_NAMES } from '../../state/work.ts';
import { allProblems } from './choosing.ts';
import { EXPLANATIONS } from './explanations.ts';

const RADIUS = 7;
/** Markers of an earlier shape stay for this many milliseconds, so that they do not flicker during a drag. */
const LINGER = 120;
const lastCurrent = { a: 0, b: 0 };
const expiries: { a?: ReturnType<typeof setTimeout>; b?: ReturnType<typeof setTimeout> } = {};

/** Rings the places of problems. Those that would cover each other are drawn once. */
export function paintMarkers(
  context: CanvasRenderingContext2D,
  points: Iterable<ScreenPoint>,
  color: Color = 'problem',
): void {
  const taken = new Set<string>();
  context.strokeStyle = cssColor(color);
  context.fillStyle = `${cssColor(color)}30`;
  context.lineWidth = 2;
  for (const point of points) {
    const cell = `${Math.round(point.left / RADIUS)} ${Math.round(point.top / RADIUS)}`;
    if (taken.has(cell)) continue;
    taken.add(cell);
    context.beginPath();
    addDot(context, point, RADIUS);
    context.fill();
    context.stroke();
  }
}

export function paintProblems(painter: Painter): void {
  const { context } = painter;
  const { problem: chosen } = usePointing.getState();
  if (isShown(chosen)) paintSites(painter, chosen, 'problem');
  for (const name of OPERAND_NAMES) {
    const { inspection, current } = getFindings(name);
    const lens = painter.lensOf(name);
    if (!lens || !inspection || !currentScene().shapes.some(({ subject }) => subject === name)) continue;
    if (current) lastCurrent[name] = Infinity;
    else {
      lastCurrent[name] = Math.min(lastCurrent[name], performance.now());
      const left = lastCurrent[name] + LINGER - performance.now();
      if (left <= 0) continue;
      clearTimeout(expiries[name]);
      expiries[name] = setTimeout(() => getFindings(name).current || redraw(), left + 1);
    }
    for (const { stretch } of inspection.problems) {
      for (const ends of stretch ?? [])
        paintGeometry(context, lineString(ends), lens, { color: 'problem', width: 2.5 });
    }
    const places = inspection.problems.flatMap(({ at, touches }) => touches ?? [at]);
    paintMarkers(
      context,
      places.map((at) => lens.toScreen(...at)).filter((point) => lens.shows(point)),
    );
    if (!isShown(chosen) || chosen.subject !== name) continue;
    const point = lens.toScreen(...chosen.problem.at);
    if (lens.shows(point)) paintLabel(painter, EXPLANATIONS[chosen.problem.kind].title, point, 'problem');
  }
}

export function chooseMarker(pointer: Pointer): boolean {
  const lenses = { a: lensOf('a'), b: lensOf('b') };
  const found = allProblems().find(({ subject, problem }) => {
    const point = lenses[subject]?.toScreen(...problem.at);
    return point && screenDistance(point, pointer) < RADIUS + pointer.reach / 2;
  });
  if (!found) return false;
  chooseProblem(found);
  showTab('problems');
  return true;
}
