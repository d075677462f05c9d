import { type ReactNode, useMemo } from 'react';
import type { ResultDifference } from '../../../cases/difference.ts';
import { isEmpty } from '../../../geometry/traversal.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { fitGeometry } from '../../canvas/navigation.ts';
import { type Preview, usePreviews } from '../../canvas/scene.ts';
import { Button } from '../../ui/button.tsx';
import { rounded } from '../../ui/wording.ts';
import type { ResultSummary } from './summary.ts';
import './comparison.css';

type Row = readonly [name: string, first: string | number | undefined, second: string | number | undefined];

interface TableProps {
  titles: readonly [string, string];
  summaries: readonly [ResultSummary?, ResultSummary?];
  /** Rows that are not expected to be the same. */
  more?: readonly Row[];
}

function shown(value: Row[1]): string {
  return typeof value === 'number' ? rounded(value, 8) : (value ?? '–');
}

/** The figures of two results side by side, with those that differ picked out. */
export function ComparisonTable({ titles, summaries: [first, second], more = [] }: TableProps): ReactNode {
  const rows = Object.keys({ ...first, ...second }).map((name): Row => [name, first?.[name], second?.[name]]);
  return (
    <table className="comparison">
      <thead>
        <tr>
          <td />
          <th scope="col">{titles[0]}</th>
          <th scope="col">{titles[1]}</th>
        </tr>
      </thead>
      <tbody>
        {[...rows, ...more].map(([name, one, other], i) => (
          <tr
            key={name}
            className={first && second && i < rows.length && shown(one) !== shown(other) ? 'differs' : undefined}
          >
            <th scope="row">{name}</th>
            <td title={String(one ?? '')}>{shown(one)}</td>
            <td title={String(other ?? '')}>{shown(other)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface DifferenceProps {
  /** The other result, beside ours that is on the canvas already. */
  outline: Geometry;
  outlineTitle: string;
  difference: ResultDifference;
  titles: readonly [onlyFirst: string, onlySecond: string];
}

/** Draws where two results differ, and is the key to that. Each entry goes to what it stands for. */
export function DifferenceOnCanvas({ outline, outlineTitle, difference, titles }: DifferenceProps): ReactNode {
  const previews = useMemo(
    (): Preview[] => [
      { geometry: difference.onlyFirst, color: 'highlight', fill: 0.45, width: 2.5 },
      { geometry: difference.onlySecond, color: 'problem', fill: 0.45, width: 2.5 },
      { geometry: outline, color: 'text', fill: 0, width: 1.5, dashed: true },
    ],
    [outline, difference],
  );
  usePreviews(previews);
  return (
    <div className="row wrap difference-key">
      {[...titles, outlineTitle].map((title, i) => {
        const { geometry, color, dashed } = previews[i];
        return (
          !isEmpty(geometry) && (
            <Button small variant="quiet" key={title} title="Zoom to it" onClick={() => void fitGeometry(geometry)}>
              <span className={`swatch ${dashed ? 'dashed' : ''}`} style={{ color: `var(--${color})` }} />
              {title}
            </Button>
          )
        );
      })}
    </div>
  );
}
