import { type ReactNode, useEffect } from 'react';
import { useOverlay } from '../../../canvas/painter.ts';
import type { Shape } from '../../../canvas/scene.ts';
import { hover } from '../../../state/pointing.ts';
import { describeSites } from '../../../state/site-names.ts';
import { SubjectMark } from '../../../ui/notice.tsx';
import { counted, rounded } from '../../../ui/wording.ts';
import { paintGaps } from './paint-gaps.ts';
import type { RevealedGap } from './reveal.tasks.ts';
import { startRevealing, useRevealing } from './revealing.ts';
import './reveal.css';

const MOST_LISTED = 3;

function GapRow({
  gap: { vertex, other, width, relation, widened },
  shapes,
}: {
  gap: RevealedGap;
  shapes: readonly Shape[];
}): ReactNode {
  const [{ subject, geometry }, beside] = [shapes[vertex.shape], shapes[other.shape]];
  const owner =
    beside.subject === subject ? '' : `${beside.subject === 'result' ? 'the result' : beside.subject.toUpperCase()}, `;
  return (
    <li onPointerEnter={() => hover({ subject, geometry, sites: [vertex] })} onPointerLeave={() => hover(undefined)}>
      <SubjectMark subject={subject} />
      <span>
        {describeSites(geometry, [vertex])} is <strong title={String(width)}>{rounded(width, 3)}</strong> {relation}{' '}
        {owner}
        {describeSites(beside.geometry, [other]).toLowerCase()}
        {!widened && <span className="faint"> (no room to draw it apart)</span>}
      </span>
    </li>
  );
}

/** Reveals the topology for as long as it is shown, and says what it has found. */
export function RevealPlate(): ReactNode {
  useEffect(startRevealing, []);
  useOverlay(paintGaps);
  const { shapes, revelation, pending, failure } = useRevealing();
  const count = revelation?.count ?? 0;
  return (
    <section className="plate reveal-plate" aria-label="Revealed gaps" aria-busy={pending}>
      <h2>
        {failure ??
          (pending && !revelation
            ? 'Looking for gaps…'
            : count === 0
              ? 'No hidden gap in view'
              : `${counted(count, 'hidden gap')} in view`)}
      </h2>
      {count > 0 && (
        <ul>
          {revelation?.gaps.slice(0, MOST_LISTED).map((gap) => (
            <GapRow key={JSON.stringify(gap.vertex)} gap={gap} shapes={shapes} />
          ))}
        </ul>
      )}
      <p className="faint">
        {count > 0 ? 'Only the picture is changed.' : 'Where vertices crowd along a line, zoom in.'}
      </p>
    </section>
  );
}
