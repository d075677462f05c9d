import { lineString } from '../../geometry/constructors.ts';
import { mapVertices } from '../../geometry/editor.ts';
import { sequence, sequenceLength } from '../../geometry/sequence.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import type { Highlight, Site } from '../state/pointing.ts';
import { addDot, paintGeometry } from './paint-geometry.ts';
import type { Painter } from './painter.ts';
import { type Color, cssColor } from './palette.ts';
import { currentScene, drawnAt, useScene } from './scene.ts';
import { positionOf, sequenceAt } from './vertices.ts';

const MOST_DOTS = 2000;

/** The stretches of consecutive vertices in a site, or the whole sequence if it names none. */
export function runsOf(coordinates: Sequence, { vertices }: Site): Sequence[] {
  if (vertices.length === 0) return [coordinates];
  const { values, dimension, layout } = coordinates;
  const runs: Sequence[] = [];
  for (let start = 0, end = 1; start < vertices.length; start = end++) {
    while (vertices[end] === vertices[end - 1] + 1) end++;
    runs.push(sequence(values.subarray(vertices[start] * dimension, (vertices[end - 1] + 1) * dimension), layout));
  }
  return runs;
}

/** Whether a highlight is of a geometry that is on the canvas now. */
export function isShown(highlight: Highlight | undefined): highlight is Highlight {
  const { shapes } = currentScene();
  return shapes.some(({ subject, geometry }) => subject === highlight?.subject && geometry === highlight.geometry);
}

/** Lights up the vertices of some sites and the edges between them. */
export function paintSites({ context, lensOf }: Painter, { subject, geometry, sites }: Highlight, color: Color): void {
  const lens = lensOf(subject);
  if (!lens) return;
  const dots = [];
  const pushed = useScene.getState().revealed?.moves.length;
  const asDrawn = (line: Geometry): Geometry => (pushed ? mapVertices(line, (x, y) => drawnAt([x, y])) : line);
  for (const site of sites) {
    const coordinates = sequenceAt(geometry, site);
    if (!coordinates) continue;
    for (const run of runsOf(coordinates, site))
      paintGeometry(context, asDrawn(lineString(run)), lens, { color, width: site.vertices.length > 0 ? 3 : 2 });
    const vertices = site.vertices.length === 0 && sequenceLength(coordinates) === 1 ? [0] : site.vertices;
    for (const vertex of vertices) {
      const point = lens.toScreen(...drawnAt(positionOf(coordinates, vertex)));
      if (dots.length < MOST_DOTS && lens.shows(point)) dots.push(point);
    }
  }
  context.beginPath();
  for (const dot of dots) addDot(context, dot, 4.5);
  context.lineWidth = 3;
  context.strokeStyle = cssColor('canvas');
  context.fillStyle = cssColor(color);
  context.stroke();
  context.fill();
}
