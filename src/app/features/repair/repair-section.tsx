import { X } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Geometry } from '../../../geometry/types.ts';
import type { ShapeFigures } from '../../../layers/repair.ts';
import { type Preview, usePreviews } from '../../canvas/scene.ts';
import { editOperand } from '../../state/actions.ts';
import { letter, type OperandName } from '../../state/work.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Checkbox } from '../../ui/controls.tsx';
import { Notice, SubjectMark } from '../../ui/notice.tsx';
import { Busy } from '../../ui/progress.tsx';
import { Figures, Section } from '../../ui/section.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import { useLasting } from '../../ui/use-lasting.ts';
import { rounded } from '../../ui/wording.ts';
import { useTask } from '../../workers/live.ts';
import { METHODS, repairTasks } from './methods.ts';
import type { Method, Proposal, Proposals, Repaired } from './repair.tasks.ts';
import { previewRepairs } from './repairing.ts';
import './repair.css';

function previewsOf({ geometry, added, removed }: Repaired, space: OperandName): Preview[] {
  return [
    { geometry, space, color: space, fill: 0.2, width: 2 },
    { geometry: removed.geometry, space, color: 'problem', fill: 0.45, width: 1 },
    { geometry: added.geometry, space, color: 'result', fill: 0.5, width: 1 },
  ];
}

function Effect({ repaired }: Proposal): ReactNode {
  if (!repaired) return <span className="faint">Not possible</span>;
  const { added, removed, figures } = repaired;
  if (figures.vertices === 0) return <span className="removes">Leaves nothing</span>;
  return (
    <>
      {added.area > 0 && <span className="adds">Adds {rounded(added.area, 3)} </span>}
      {removed.area > 0 && <span className="removes">Removes {rounded(removed.area, 3)} </span>}
      {added.area + removed.area === 0 && <span className="faint">Keeps what is drawn</span>}
    </>
  );
}

function changeRows({ before, drawnArea }: Proposals, after: ShapeFigures): [string, string][] {
  const row = (name: string, from: string, to: string): [string, string] => [
    name,
    from === to ? from : `${from} → ${to}`,
  ];
  return [
    row('Type', before.type, after.type),
    row('Area', rounded(before.area, 8), rounded(after.area, 8)),
    // The area of an invalid shape counts overlaps twice and twists against it, so it may not be what is seen.
    ...(rounded(drawnArea, 8) === rounded(before.area, 8)
      ? []
      : [row('Area as drawn', rounded(drawnArea, 8), rounded(after.area, 8))]),
    row('Parts', rounded(before.parts), rounded(after.parts)),
    row('Vertices', rounded(before.vertices), rounded(after.vertices)),
  ];
}

/** Each way to repair an operand, with what it adds and removes drawn on the canvas. */
export function RepairSection({ name, geometry }: { name: OperandName; geometry: Geometry }): ReactNode {
  const [method, setMethod] = useState<Method>('structure');
  const [keepCollapsed, setKeepCollapsed] = useState(false);
  const input = useMemo(() => ({ geometry, keepCollapsed }), [geometry, keepCollapsed]);
  const { answer, pending, since } = useTask(repairTasks.propose, input);
  const slow = useLasting(pending && since > 0 && since);
  const found = answer?.status === 'done' ? answer.value : undefined;
  const chosen = found?.proposals.find((proposal) => proposal.method === method) ?? found?.proposals[0];
  const repaired = pending ? undefined : chosen?.repaired;
  usePreviews(useMemo(() => repaired && previewsOf(repaired, name), [repaired, name]));

  const closer = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    closer.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  const close = (): void => previewRepairs(undefined);
  const apply = (): void => {
    editOperand(`Repair ${letter(name)}`, name, repaired?.geometry);
    close();
  };

  const dimming = useDimming(pending);
  return (
    <Section
      title="Repair"
      mark={<SubjectMark subject={name} />}
      busy={pending}
      actions={<IconButton small ref={closer} icon={X} label="Close without repairing" onClick={close} />}
    >
      {slow && <Busy title="Trying each method" since={since} onCancel={close} />}
      {answer?.status === 'failed' && <Notice tone="error">{answer.failure.message}</Notice>}
      {found && chosen && (
        <div className={`stack ${dimming}`}>
          <fieldset className="repair-methods" aria-label="Method">
            {found.proposals.map((proposal) => (
              <button
                type="button"
                className="row"
                key={proposal.method}
                aria-pressed={proposal === chosen}
                onClick={() => setMethod(proposal.method)}
              >
                <strong className="grow">{METHODS[proposal.method].title} </strong>
                <Effect {...proposal} />
              </button>
            ))}
          </fieldset>
          <p className="faint">{chosen.refusal ?? METHODS[chosen.method].summary}</p>
          {chosen.repaired && <Figures rows={changeRows(found, chosen.repaired.figures)} />}
          {chosen.method !== 'buffer' && (
            <Checkbox checked={keepCollapsed} onChange={setKeepCollapsed}>
              Keep collapsed parts as lines and points
            </Checkbox>
          )}
          <Button variant="primary" disabled={!repaired} onClick={apply}>
            Apply
          </Button>
        </div>
      )}
    </Section>
  );
}
