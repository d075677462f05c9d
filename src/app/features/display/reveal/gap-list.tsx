import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Shape } from '../../../canvas/scene.ts';
import { hover } from '../../../state/pointing.ts';
import { describeSites } from '../../../state/site-names.ts';
import { IconButton } from '../../../ui/button.tsx';
import { Badge, SubjectMark } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { rounded } from '../../../ui/wording.ts';
import { toggleDisplay } from '../settings.ts';
import type { RevealedGap } from './reveal.tasks.ts';
import { useRevealing } from './revealing.ts';
import './reveal.css';

const MOST_LISTED = 4;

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

/** The narrowest gaps in view, in words. */
export function GapList(): ReactNode {
  const { shapes, revelation, pending, failure } = useRevealing();
  const count = revelation?.count ?? 0;
  const actions = (
    <>
      {count > 0 && <Badge>{count.toLocaleString('en-US')}</Badge>}
      <IconButton small icon={X} label="Stop revealing" onClick={() => toggleDisplay('reveal')} />
    </>
  );
  const note =
    count > 0
      ? 'They are drawn wider, on their true side. The data is unchanged.'
      : 'None in view. Where vertices crowd along a line, zoom in.';
  return (
    <Section title="Hidden gaps" actions={actions} busy={pending}>
      {count > 0 && (
        <ul className="gap-list">
          {revelation?.gaps.slice(0, MOST_LISTED).map((gap) => (
            <GapRow key={JSON.stringify(gap.vertex)} gap={gap} shapes={shapes} />
          ))}
        </ul>
      )}
      <p className="faint">{failure ?? (pending && !revelation ? 'Looking…' : note)}</p>
    </Section>
  );
}
