import { ArrowUpDown } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { counted } from '../../formats/text/wording.ts';
import { hasM } from '../../geometry/sequence.ts';
import { dimension } from '../../geometry/traversal.ts';
import { useScene } from '../canvas/scene.ts';
import { SubjectMenu } from '../shell/command-menu.tsx';
import { showTab } from '../shell/layout.ts';
import { Slot } from '../shell/slot.tsx';
import { setFormat, swapOperands } from '../state/actions.ts';
import { inspectAgain, useFindings } from '../state/inspection.ts';
import { activate } from '../state/pointing.ts';
import { useWork } from '../state/store.ts';
import { letter, type OperandName } from '../state/work.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { Segmented } from '../ui/controls.tsx';
import { Badge, Notice, Spinner, SubjectMark } from '../ui/notice.tsx';
import { useDimming } from '../ui/use-dimming.ts';
import { rounded } from '../ui/wording.ts';
import { OperandText } from './operand-text.tsx';
import './editor.css';

const FORMATS = [
  { value: 'wkt', label: 'WKT' },
  { value: 'geojson', label: 'GeoJSON' },
  { value: 'wkb', label: 'WKB' },
] as const;

function Verdict({ name }: { name: OperandName }): ReactNode {
  const { inspection, geometry, current } = useFindings(name);
  const unreadable = useWork((work) => work[name].typed?.status === 'unreadable');
  const dimming = useDimming(!current);
  if (unreadable) return <span className="grow soft">Unreadable</span>;
  if (!inspection || !geometry) return <span className="grow row faint">{current ? 'Empty' : <Spinner />}</span>;
  const { problems, truncated, vertices } = inspection;
  return (
    <div className={`grow row ${dimming}`}>
      <span className="grow truncate">
        <strong>
          {geometry.type}
          {geometry.layout !== 'XY' && ` ${geometry.layout.slice(2)}`}
        </strong>
        <span className="soft"> · {counted(vertices, 'vertex', 'vertices')} </span>
      </span>
      {problems.length === 0 ? (
        <Badge tone="result">Valid</Badge>
      ) : (
        <button type="button" className="row" onClick={() => showTab('problems')}>
          <Badge tone="problem">
            {truncated && 'Over '}
            {counted(problems.length, 'problem')}
          </Badge>
        </button>
      )}
    </div>
  );
}

function Measures({ name }: { name: OperandName }): ReactNode {
  const { inspection, geometry, current } = useFindings(name);
  const dimming = useDimming(!current);
  if (!inspection || !geometry) return null;
  const { area, length } = inspection;
  const measure =
    dimension(geometry) === 2 ? `Area ${rounded(area, 6)}` : length !== 0 && `Length ${rounded(length, 6)}`;
  return (
    <span className={`faint pane-measures ${dimming}`} title={`Area ${area}\nLength ${length}`}>
      {geometry.srid !== undefined && <span>SRID {geometry.srid} </span>}
      {measure && <span>{measure}</span>}
    </span>
  );
}

const SwapButton = memo(function SwapButton(): ReactNode {
  const blank = useWork(({ a, b }) => !a.geometry && !b.geometry);
  return !blank && <IconButton small icon={ArrowUpDown} label="Swap A and B" shortcut="X" onClick={swapOperands} />;
});

/** A or B: what it is, its text, and what there is to say about that. */
export function OperandPane({ name }: { name: OperandName }): ReactNode {
  const { typed, format, geometry } = useWork((work) => work[name]);
  const { failure, current } = useFindings(name);
  const hidden = useScene((scene) => scene.hidden[name]);
  const fixed = typed !== undefined && typed.status !== 'read';
  return (
    <section
      className="pane"
      aria-label={`Geometry ${letter(name)}`}
      aria-busy={!current}
      onFocus={() => activate(name)}
    >
      <div className="bar">
        <SubjectMark subject={name} />
        <Verdict name={name} />
        {hidden && <Badge>Hidden</Badge>}
        {name === 'b' && <SwapButton />}
        <SubjectMenu subject={name} />
      </div>
      <OperandText name={name} />
      <div className="pane-notices">
        {typed?.status === 'unreadable' && <Notice tone="error">{typed.message}</Notice>}
        {failure && (
          <Notice
            tone="error"
            actions={
              <Button small onClick={() => inspectAgain(name)}>
                Try again
              </Button>
            }
          >
            {failure}
          </Notice>
        )}
        {format === 'geojson' && !typed && geometry && hasM(geometry.layout) && (
          <Notice tone="warning">GeoJSON has no M values. They are kept, unless you edit this text.</Notice>
        )}
        <Slot name="operand" props={{ name }} />
      </div>
      <div className="pane-foot row">
        <Segmented
          label={`Format of ${letter(name)}`}
          value={format}
          options={FORMATS.map((option) => ({ ...option, disabled: fixed && typed.status === 'unreadable' }))}
          onChange={(next) => !fixed && setFormat(name, next)}
        />
        <span className="grow" />
        <Measures name={name} />
      </div>
    </section>
  );
}
