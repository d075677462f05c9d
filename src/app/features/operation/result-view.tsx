import { memo, type ReactNode } from 'react';
import { counted } from '../../../formats/text/wording.ts';
import type { Geometry } from '../../../geometry/types.ts';
import type { Figure } from '../../../operations/types.ts';
import { Badge } from '../../ui/notice.tsx';
import { Figures } from '../../ui/section.tsx';
import { duration, rounded } from '../../ui/wording.ts';
import type { Facts, Outcome } from './operation.tasks.ts';

type Row = readonly [name: string, value: ReactNode];

function FigureValue({ value }: Pick<Figure, 'value'>): ReactNode {
  if (typeof value !== 'object') return value;
  return (
    <span className="figure-matrix mono" style={{ gridTemplateColumns: `repeat(${value[0].length}, auto)` }}>
      {Object.entries(value.flat()).map(([place, entry]) => (
        <span key={place} title={String(entry)}>
          {rounded(entry, 5)}{' '}
        </span>
      ))}
    </span>
  );
}

function geometryRows({ type, layout, ...g }: Geometry, { vertices, area, length, problems }: Facts): Row[] {
  const parts = 'parts' in g ? ` of ${counted(g.parts.length, 'part')}` : '';
  const exact = (value: number): ReactNode => <span title={String(value)}>{rounded(value)}</span>;
  return [
    ['Type', `${type}${layout === 'XY' ? '' : ` ${layout.slice(2)}`}${parts}`],
    ['Vertices', rounded(vertices)],
    ['Area', exact(area)],
    ['Length', exact(length)],
    [
      'Validity',
      problems === 0 ? (
        <Badge tone="result">Valid</Badge>
      ) : (
        <Badge tone="problem">{counted(problems, 'problem')}</Badge>
      ),
    ],
  ];
}

/** A result's text or value, and its figures. */
export const ResultView = memo(function ResultView({ outcome }: { outcome: Outcome }): ReactNode {
  const { result, facts, milliseconds } = outcome;
  const rows: Row[] = [
    ...(result.kind === 'geometry' && facts ? geometryRows(result.value, facts) : []),
    ...(result.figures ?? []).map(({ label, value }): Row => [label, <FigureValue key={label} value={value} />]),
    ['Time', duration(milliseconds)],
  ];
  const { text, complete, refusal } = facts?.written ?? { text: String(result.value), complete: true };
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <p className={`result-text mono ${facts ? '' : 'result-value'}`} tabIndex={0}>
        {refusal ?? (complete ? text : `${text}…`)}
      </p>
      <Figures rows={rows} />
    </>
  );
});
