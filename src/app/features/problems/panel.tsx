import { CircleCheck, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Slot } from '../../shell/slot.tsx';
import { acceptSelfTouchingRings } from '../../state/actions.ts';
import { useFindings } from '../../state/inspection.ts';
import { type ChosenProblem, hover, usePointing } from '../../state/pointing.ts';
import { describeSites } from '../../state/site-names.ts';
import { useWork } from '../../state/store.ts';
import { Checkbox } from '../../ui/controls.tsx';
import { Empty, SubjectMark } from '../../ui/notice.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import { VirtualList } from '../../ui/virtual-list.tsx';
import { chosenProblem, goToProblem } from './choosing.ts';
import { EXPLANATIONS } from './explanations.ts';
import './problems.css';

function EsriRule(): ReactNode {
  const accepted = useWork((work) => work.selfTouchingRingsFormHoles === true);
  return (
    <Checkbox checked={accepted} onChange={acceptSelfTouchingRings}>
      Accept self-touching rings that form holes, as Esri does
    </Checkbox>
  );
}

function Explanation({
  entry: { subject, geometry, problem, sites },
  index,
}: {
  entry: ChosenProblem;
  index: number;
}): ReactNode {
  const { title, why, fix } = EXPLANATIONS[problem.kind];
  const accepted = useWork((work) => work.selfTouchingRingsFormHoles);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section className="explanation stack" aria-label="About this problem" tabIndex={0}>
      <div className="row wrap">
        <h3 className="grow">{title}</h3>
        <Slot name="problem" props={{ name: subject, index }} />
      </div>
      <dl>
        <dt>What</dt>
        <dd>{problem.message}</dd>
        <dt>Where</dt>
        <dd>{describeSites(geometry, sites)}</dd>
        <dt>Why</dt>
        <dd>{why}</dd>
        <dt>Usual fix</dt>
        <dd>{fix}</dd>
      </dl>
      {(accepted || problem.kind === 'ring-self-intersection') && <EsriRule />}
    </section>
  );
}

function NoProblems({ checked, waiting }: { checked: readonly string[]; waiting: boolean }): ReactNode {
  const accepted = useWork((work) => work.selfTouchingRingsFormHoles);
  if (waiting) return <Empty title="Checking…" />;
  if (checked.length === 0) {
    return (
      <Empty icon={ShieldCheck} title="Nothing to check yet">
        Every validity problem of A and B is listed here, with its reason.
      </Empty>
    );
  }
  return (
    <Empty icon={CircleCheck} title={`${checked.join(' and ')} ${checked.length > 1 ? 'are' : 'is'} valid`}>
      {accepted ? <EsriRule /> : 'No rule of OGC Simple Features is broken.'}
    </Empty>
  );
}

export function ProblemsPanel(): ReactNode {
  const [a, b] = [useFindings('a'), useFindings('b')];
  const chosen = usePointing((pointing) => pointing.problem?.problem);
  const [ofA, ofB] = [a.inspection?.problems ?? [], b.inspection?.problems ?? []];
  const count = ofA.length + ofB.length;
  const entryAt = (index: number): ChosenProblem | undefined =>
    index < ofA.length
      ? a.geometry && chosenProblem('a', a.geometry, ofA[index])
      : b.geometry && ofB[index - ofA.length] && chosenProblem('b', b.geometry, ofB[index - ofA.length]);
  const chosenIndex = chosen ? [...ofA, ...ofB].indexOf(chosen) : -1;
  const shownIndex = Math.max(chosenIndex, 0);
  const shown = entryAt(shownIndex);
  const current = a.current && b.current;

  const dimming = useDimming(!current && count > 0);
  return (
    <div className={`problems ${dimming}`} aria-busy={!current}>
      <div className="problems-list">
        <VirtualList
          label="Problems"
          count={count}
          rowHeight={30}
          chosen={chosenIndex}
          onPoint={(index) => hover(index === undefined ? undefined : entryAt(index))}
          onChoose={(index) => {
            const entry = entryAt(index);
            hover(undefined);
            if (entry) goToProblem(entry);
          }}
        >
          {(index) => {
            const entry = entryAt(index);
            if (!entry) return null;
            const { title, why, fix } = EXPLANATIONS[entry.problem.kind];
            return (
              <>
                <SubjectMark subject={entry.subject} />
                <span className="problem-title truncate">{title} </span>
                <span className="soft truncate grow">{entry.problem.message} </span>
                <span className="problem-site faint truncate">{describeSites(entry.geometry, entry.sites)} </span>
                <span className="visually-hidden">{`${why} ${fix}`}</span>
              </>
            );
          }}
        </VirtualList>
        {(a.inspection?.truncated || b.inspection?.truncated) && (
          <p className="faint">There are more problems. Only the first 10,000 of a geometry are listed.</p>
        )}
      </div>
      {shown ? (
        <Explanation entry={shown} index={shown.subject === 'a' ? shownIndex : shownIndex - ofA.length} />
      ) : (
        <NoProblems
          checked={[a.inspection && 'A', b.inspection && 'B'].filter((name) => name !== undefined)}
          waiting={!current}
        />
      )}
    </div>
  );
}
