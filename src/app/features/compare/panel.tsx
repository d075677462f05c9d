import { Diff, Equal } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { counted } from '../../../formats/text/wording.ts';
import { lineString } from '../../../geometry/constructors.ts';
import { envelope } from '../../../geometry/envelope.ts';
import type { Geometry, Position } from '../../../geometry/types.ts';
import { centreOn, fit } from '../../canvas/navigation.ts';
import { useOverlay } from '../../canvas/painter.ts';
import { type Highlight, hover, select } from '../../state/pointing.ts';
import { describeSites } from '../../state/site-names.ts';
import { useWork } from '../../state/store.ts';
import { usableGeometry } from '../../state/work.ts';
import { Button } from '../../ui/button.tsx';
import { Badge, type BadgeTone, Empty } from '../../ui/notice.tsx';
import { Busy } from '../../ui/progress.tsx';
import { Figures } from '../../ui/section.tsx';
import { Unfinished } from '../../ui/unfinished.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import { useLasting } from '../../ui/use-lasting.ts';
import { VirtualList } from '../../ui/virtual-list.tsx';
import { rounded } from '../../ui/wording.ts';
import { useTask } from '../../workers/live.ts';
import { workerTasks } from '../../workers/pool.ts';
import type { Difference, Differences } from './compare.tasks.ts';
import { paintDifferences, placeOf } from './paint-differences.ts';
import './compare.css';

const tasks = workerTasks<typeof import('./compare.tasks.ts')>('compare');

type Pair = { readonly a: Geometry; readonly b: Geometry };

/** Zooms until two places stand well apart, however near they are. One place is only brought to the middle. */
function show(places: readonly Position[]): void {
  const { minX, minY, maxX, maxY } = envelope(lineString(places));
  const margin = Math.max(maxX - minX, maxY - minY);
  const box = { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
  if (margin > 0) void fit([{ box, space: 'a' }]);
  else centreOn(places[0], 'a');
}

function highlightOf({ a, b }: Pair, { from, to }: Difference): Highlight | undefined {
  const vertex = from ?? to;
  const sites = vertex && [{ part: vertex.part, ring: vertex.ring, vertices: [vertex.vertex] }];
  return sites && (from ? { subject: 'a', geometry: a, sites } : { subject: 'b', geometry: b, sites });
}

function Row({ pair, difference }: { pair: Pair; difference: Difference }): ReactNode {
  const { from, to, distance } = difference;
  const [word, tone]: [string, BadgeTone] = from && to ? ['Moved', 'neutral'] : from ? ['Went', 'a'] : ['Came', 'b'];
  const highlight = highlightOf(pair, difference);
  const places = [from, to].flatMap((vertex) => vertex?.ordinates.join(' ') ?? []).join('  →  ');
  return (
    <>
      <span className="row difference-kind">
        <Badge tone={tone}>{word}</Badge>{' '}
      </span>
      <span className="difference-site soft truncate">
        {highlight && describeSites(highlight.geometry, highlight.sites)}{' '}
      </span>
      <span className="mono truncate grow" title={places}>
        {places}{' '}
      </span>
      {distance !== undefined && (
        <span className="faint">{distance === 0 ? 'in Z or M' : `by ${rounded(distance, 4)}`}</span>
      )}
    </>
  );
}

function Report({ pair, differences }: { pair: Pair; differences: Differences }): ReactNode {
  const { counts, listed, largestGap, sameOrder } = differences;
  const [chosen, setChosen] = useState<Difference>();
  useOverlay(useCallback((painter) => paintDifferences(painter, differences), [differences]));
  const { distance, ends } = largestGap;
  if (listed.length === 0 && distance === 0) {
    return (
      <Empty icon={Equal} title={sameOrder ? 'A and B are the same' : 'A and B have the same vertices'}>
        {counted(counts.unchanged, 'vertex', 'vertices')},{' '}
        {sameOrder ? 'exactly, in the same order.' : 'in another order or structure.'}
      </Empty>
    );
  }
  const figure = (count: number): string => count.toLocaleString('en-US');
  return (
    <>
      <VirtualList
        label="Differences"
        count={listed.length}
        rowHeight={30}
        chosen={chosen && listed.indexOf(chosen)}
        onPoint={(index) => hover(index === undefined ? undefined : highlightOf(pair, listed[index]))}
        onChoose={(index) => {
          const { from, to } = listed[index];
          setChosen(listed[index]);
          select(highlightOf(pair, listed[index]));
          show([from, to].flatMap((vertex) => (vertex ? [placeOf(vertex)] : [])));
        }}
      >
        {(index) => <Row pair={pair} difference={listed[index]} />}
      </VirtualList>
      <section className="stack compare-summary" aria-label="From A to B">
        <Figures
          rows={[
            ['Moved', figure(counts.moved)],
            ['Came', figure(counts.added)],
            ['Went', figure(counts.removed)],
            ['Unchanged', figure(counts.unchanged)],
            ['Largest gap', ends ? rounded(distance, 6) : 'One is empty'],
          ]}
        />
        <Button small disabled={!ends || distance === 0} onClick={() => ends && show(ends)}>
          Go to the largest gap
        </Button>
        {listed.length < counts.moved + counts.added + counts.removed && (
          <p className="faint">Only 10,000 of each kind are listed.</p>
        )}
      </section>
    </>
  );
}

export function ComparePanel(): ReactNode {
  const a = useWork((work) => usableGeometry(work.a));
  const b = useWork((work) => usableGeometry(work.b));
  const reading = useWork((work) => work.a.typed?.status === 'reading' || work.b.typed?.status === 'reading');
  const pair = useMemo(() => a && b && { a, b }, [a, b]);
  const { answer, pending, since, cancel, retry } = useTask(tasks.compare, pair);
  const lasting = useLasting(pending && since);
  const busy = pending || reading;
  const dimming = useDimming(busy && !lasting);
  if (!pair) {
    return (
      <Empty icon={Diff} title="Put one version in A and the other in B">
        This lists the vertices that moved, came or went, and finds the largest gap.
      </Empty>
    );
  }
  return (
    <div className={`compare ${dimming}`} aria-busy={busy}>
      {lasting ? (
        <Busy title="Comparing" since={since} onCancel={cancel} />
      ) : answer?.status === 'done' ? (
        <Report pair={answer.input} differences={answer.value} />
      ) : (
        answer && <Unfinished answer={answer} cancelled="The comparison was cancelled." onRetry={retry} />
      )}
    </div>
  );
}
