import { CircleCheck, Lightbulb } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import type { Advice } from '../../../algorithms/advice/advice.ts';
import { isEmptyEnvelope } from '../../../geometry/envelope.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { fit } from '../../canvas/navigation.ts';
import { isShown } from '../../canvas/paint-sites.ts';
import { type Painter, paintLabel, useOverlay } from '../../canvas/painter.ts';
import { hover, select } from '../../state/pointing.ts';
import { describeSites } from '../../state/site-names.ts';
import { letter, type OperandName } from '../../state/work.ts';
import { Button } from '../../ui/button.tsx';
import { Empty, Notice, SubjectMark } from '../../ui/notice.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import { VirtualList } from '../../ui/virtual-list.tsx';
import { surroundings } from '../problems/choosing.ts';
import { paintMarkers } from '../problems/markers.ts';
import { adviseAgain, fixAdvice, type OperandAdvice, useAdvice, useEagerAdvice } from './advising.ts';
import { KINDS } from './kinds.ts';
import './advice.css';

interface Entry {
  readonly subject: OperandName;
  readonly geometry: Geometry;
  readonly sites: Advice['sites'];
  readonly item: Advice;
}

function goTo(entry: Entry): void {
  hover(undefined);
  select(entry);
  const box = surroundings({ ...entry, problem: entry.item });
  if (!isEmptyEnvelope(box)) void fit([{ box, space: entry.subject }]);
}

function useMarkers({ subject, geometry, items }: OperandAdvice, chosen: Advice | undefined): void {
  const paint = (painter: Painter): void => {
    const lens = painter.lensOf(subject);
    if (!lens || !geometry || !isShown({ subject, geometry, sites: [] })) return;
    const points = items.map(({ at }) => lens.toScreen(...at)).filter((point) => lens.shows(point));
    paintMarkers(painter.context, points, 'warning');
    const point = chosen && items.includes(chosen) && lens.toScreen(...chosen.at);
    if (point && lens.shows(point)) paintLabel(painter, KINDS[chosen.kind].title, point, 'warning');
  };
  useOverlay(useCallback(paint, [subject, geometry, items, chosen]));
}

/** Why an item matters, and the way to fix all of its kind. */
function Foot({ entry: { subject, geometry, item }, advice }: { entry: Entry; advice: OperandAdvice }): ReactNode {
  const { title, why } = KINDS[item.kind];
  const alike = advice.items.filter(({ kind, fix }) => kind === item.kind && fix);
  return (
    <div className="row advice-foot">
      <p className="faint grow">
        <strong>{title}</strong> <span className="advice-message">{item.message}</span> {why}{' '}
        {advice.truncated && 'Only 10,000 items of a geometry are listed.'}
      </p>
      {alike.length > 1 && (
        <Button
          small
          disabled={!advice.current}
          onClick={() => fixAdvice(`Fix all: ${title}`, subject, geometry, alike)}
        >
          Fix all {alike.length.toLocaleString('en-US')} in {letter(subject)}
        </Button>
      )}
    </div>
  );
}

function NoAdvice({ checked, waiting }: { checked: boolean; waiting: boolean }): ReactNode {
  if (waiting) return <Empty title="Looking…" />;
  return (
    <Empty icon={checked ? CircleCheck : Lightbulb} title={checked ? 'No advice' : 'Nothing to look at yet'}>
      {checked ? 'No ' : 'This lists '}
      repeated vertices, spikes, slivers, near-touches, backward rings, antimeridian jumps
      {checked ? ' or swapped axes.' : ' and swapped axes.'}
    </Empty>
  );
}

export function AdvicePanel(): ReactNode {
  useEagerAdvice();
  const advice = { a: useAdvice('a'), b: useAdvice('b') };
  const { a, b } = advice;
  const [chosen, setChosen] = useState<Advice>();
  useMarkers(a, chosen);
  useMarkers(b, chosen);
  const all = [...a.items, ...b.items];
  const entryAt = (index: number | undefined): Entry | undefined => {
    if (index === undefined) return undefined;
    const { subject, geometry } = index < a.items.length ? a : b;
    return geometry && all[index] && { subject, geometry, sites: all[index].sites, item: all[index] };
  };
  const chosenIndex = chosen ? all.indexOf(chosen) : -1;
  const shown = entryAt(Math.max(chosenIndex, 0));
  const current = a.current && b.current;
  const failed = [a, b].find(({ failure }) => failure !== undefined);

  const dimming = useDimming(!current && all.length > 0);
  return (
    <div className={`advice ${dimming}`} aria-busy={!current}>
      {failed && (
        <Notice
          tone="error"
          actions={
            <Button small onClick={() => adviseAgain(failed.subject)}>
              Try again
            </Button>
          }
        >
          {failed.failure}
        </Notice>
      )}
      <VirtualList
        label="Advice"
        count={all.length}
        rowHeight={30}
        chosen={chosenIndex}
        onPoint={(index) => hover(entryAt(index))}
        onChoose={(index) => {
          const entry = entryAt(index);
          setChosen(entry?.item);
          if (entry) goTo(entry);
        }}
        action={(index) => {
          const entry = entryAt(index);
          const label = entry?.item.fix?.label;
          if (!entry || label === undefined) return undefined;
          return { label, run: () => fixAdvice(label, entry.subject, entry.geometry, [entry.item]) };
        }}
      >
        {(index) => {
          const entry = entryAt(index);
          return (
            entry && (
              <>
                <SubjectMark subject={entry.subject} />
                <span className="advice-title truncate">{KINDS[entry.item.kind].title} </span>
                <span className="soft truncate grow" title={entry.item.message}>
                  {entry.item.message}{' '}
                </span>
                <span className="advice-site faint truncate">
                  {describeSites(entry.geometry, entry.sites.slice(0, 2))}
                </span>
              </>
            )
          );
        }}
      </VirtualList>
      {shown && <Foot entry={shown} advice={advice[shown.subject]} />}
      {!shown && !failed && <NoAdvice checked={(a.geometry ?? b.geometry) !== undefined} waiting={!current} />}
    </div>
  );
}
