import { Scan, X } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { counted } from '../../../formats/text/wording.ts';
import { geometryCollection } from '../../../geometry/constructors.ts';
import { fitGeometry } from '../../canvas/navigation.ts';
import { paintGeometry } from '../../canvas/paint-geometry.ts';
import { type Painter, paintLabel, useOverlay } from '../../canvas/painter.ts';
import { cssColor } from '../../canvas/palette.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { openText } from './open-text.ts';
import { type Marks, usePaste } from './state.ts';
import './marks.css';

/** A diamond, so that it shows beside the ring of a problem at the same place. */
const REACH = 13;

function paintMarks(painter: Painter, { geometries }: Marks): void {
  const { context } = painter;
  const lens = painter.lensOf('a');
  if (!lens) return;
  for (const g of geometries)
    if (g.type !== 'Point') paintGeometry(context, g, lens, { color: 'highlight', width: 3.5 });
  const points = geometries
    .flatMap((g) => (g.type === 'Point' ? [lens.toScreen(g.coordinates.values[0], g.coordinates.values[1])] : []))
    .filter((point) => lens.shows(point));
  context.beginPath();
  for (const { left, top } of points) {
    context.moveTo(left - REACH, top);
    context.lineTo(left, top - REACH);
    context.lineTo(left + REACH, top);
    context.lineTo(left, top + REACH);
    context.closePath();
  }
  context.lineWidth = 2;
  context.strokeStyle = cssColor('highlight');
  context.stroke();
  if (points.length === 1) paintLabel(painter, 'Named in the message', points[0], 'highlight');
}

export function MarksPlate({ marks }: { marks: Marks }): ReactNode {
  useOverlay(useCallback((painter: Painter) => paintMarks(painter, marks), [marks]));
  const segments = marks.geometries.filter(({ type }) => type !== 'Point').length;
  const points = marks.geometries.length - segments;
  const named = [segments > 0 && counted(segments, 'segment'), points > 0 && counted(points, 'point')].filter(Boolean);
  return (
    <section className="plate row marks-plate" aria-label="Error message">
      <span className="truncate" title={marks.text.slice(0, 600)}>
        Error message: {named.join(' and ')}
      </span>
      <Button small variant="quiet" onClick={() => void openText(marks.text, { asGeometry: true })}>
        Open as geometry
      </Button>
      <IconButton
        small
        icon={Scan}
        label="Zoom to the marks"
        onClick={() => void fitGeometry(geometryCollection(marks.geometries))}
      />
      <IconButton small icon={X} label="Remove the marks" onClick={() => usePaste.setState({ marks: undefined })} />
    </section>
  );
}
