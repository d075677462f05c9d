import { CircleCheck } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { geometryCollection } from '../../../geometry/constructors.ts';
import type { Findings } from '../../../layers/finding.ts';
import { fitGeometry } from '../../canvas/navigation.ts';
import { redraw } from '../../canvas/painter.ts';
import { type Preview, usePreviews } from '../../canvas/scene.ts';
import type { SystemName } from '../../canvas/systems.ts';
import type { OperandName } from '../../state/work.ts';
import { Empty } from '../../ui/notice.tsx';
import { Busy } from '../../ui/progress.tsx';
import { Unfinished } from '../../ui/unfinished.tsx';
import { VirtualList } from '../../ui/virtual-list.tsx';
import type { LiveState } from '../../workers/live.ts';
import { useMarkedPlaces } from './on-canvas.tsx';
import './findings.css';

interface FindingsProps<Kind extends string> {
  /** The accessible name of the list. */
  label: string;
  titles: Readonly<Record<Kind, string>>;
  /** What to say when there is no finding. */
  allClear: string;
  space: OperandName | SystemName;
  task: LiveState<unknown, Findings<Kind>> & { cancel(): void; retry(): void };
}

/** What a check of a layer or a shape has found, listed and drawn like problems. */
export function FindingList<Kind extends string>({ task, ...rest }: FindingsProps<Kind>): ReactNode {
  const { answer, pending, since, progress, cancel, retry } = task;
  return (
    <div className="findings" aria-busy={pending}>
      {pending || !answer ? (
        <Busy title="Checking" since={since} progress={progress} onCancel={cancel} />
      ) : answer.status === 'done' ? (
        <Found {...rest} found={answer.value} />
      ) : (
        <Unfinished answer={answer} cancelled="The check was cancelled." onRetry={retry} />
      )}
    </div>
  );
}

function Found<Kind extends string>({
  label,
  titles,
  allClear,
  space,
  found: { findings, notes },
}: Omit<FindingsProps<Kind>, 'task'> & { found: Findings<Kind> }): ReactNode {
  const [chosen, setChosen] = useState<number>();
  const [pointed, setPointed] = useState<number>();
  const all = useMemo(() => geometryCollection(findings.flatMap(({ geometry }) => geometry ?? [])), [findings]);
  const lit = findings[pointed ?? chosen ?? -1]?.geometry;
  usePreviews(
    useMemo(
      (): Preview[] => [
        { geometry: all, space, color: 'problem', fill: 0.3, width: 1.5 },
        ...(lit ? [{ geometry: lit, space, color: 'highlight', fill: 0.3, width: 3 } as const] : []),
      ],
      [all, lit, space],
    ),
  );
  useEffect(() => {
    const mark = (marked: ReturnType<typeof useMarkedPlaces.getState>['marked']): void => {
      useMarkedPlaces.setState({ marked });
      redraw();
    };
    mark({ space, places: findings.flatMap(({ at }) => (at ? [at] : [])) });
    return () => mark(undefined);
  }, [findings, space]);
  const choose = (index: number): void => {
    const { geometry } = findings[index];
    setChosen(index);
    if (geometry) void fitGeometry(geometry, space);
  };
  return (
    <>
      {findings.length === 0 ? (
        <Empty icon={CircleCheck} title={allClear} />
      ) : (
        <VirtualList
          label={label}
          count={findings.length}
          rowHeight={28}
          chosen={chosen}
          onChoose={choose}
          onPoint={setPointed}
        >
          {(index) => (
            <>
              <span className="finding-title truncate">{titles[findings[index].kind]} </span>
              <span className="soft truncate grow" title={findings[index].message}>
                {findings[index].message}
              </span>
            </>
          )}
        </VirtualList>
      )}
      {notes.length > 0 && <p className="faint">{notes.join(' ')}</p>}
    </>
  );
}
