import { type ReactNode, useMemo } from 'react';
import { counted } from '../../../formats/text/wording.ts';
import { type Preview, usePreviews } from '../../canvas/scene.ts';
import { Button } from '../../ui/button.tsx';
import { Spinner } from '../../ui/notice.tsx';
import { sizeOf } from './actions.ts';
import type { Shrinking } from './state.ts';
import './shrink.css';

export function ShrinkPlate({ running: { names, start, best, tries, stop } }: { running: Shrinking }): ReactNode {
  usePreviews(
    useMemo(
      () =>
        best.map((geometry, i): Preview => ({ geometry, space: names[i], color: 'highlight', fill: 0.25, width: 2 })),
      [best, names],
    ),
  );
  return (
    <section className="plate row shrink-plate" aria-label="Shrinking">
      <Spinner />
      <span>
        {sizeOf(start)} → <strong>{sizeOf(best)}</strong> vertices
      </span>
      <span className="faint">{counted(tries, 'try', 'tries')}</span>
      <Button small onClick={stop}>
        Stop
      </Button>
    </section>
  );
}
