import { memo, type ReactNode, useMemo, useState } from 'react';
import { type Preview, usePreviews } from '../../canvas/scene.ts';
import { useTask } from '../../workers/live.ts';
import { workerTasks } from '../../workers/pool.ts';
import type { Pair } from './relate.tasks.ts';

const tasks = workerTasks<typeof import('./relate.tasks.ts')>('relate');
const PLACES = ['Interior', 'Boundary', 'Exterior'];
const MEETINGS: Record<string, string> = {
  F: 'do not meet',
  0: 'meet in points',
  1: 'meet in lines',
  2: 'meet in an area',
};

function describeCell(cell: number, dimension: string): string {
  const [ofA, ofB] = [PLACES[Math.floor(cell / 3)], PLACES[cell % 3]].map((place) => place.toLowerCase());
  return `A’s ${ofA} and B’s ${ofB} ${MEETINGS[dimension]}`;
}

/** The DE-9IM. The cell that is pointed at, or else the one that was clicked, shows its points on the canvas. */
export const Matrix = memo(function Matrix({ pair, matrix }: { pair: Pair; matrix: string }): ReactNode {
  const [pointed, setPointed] = useState<number>();
  const [pinned, setPinned] = useState<number>();
  const cell = pointed ?? pinned;
  const input = useMemo(() => (cell === undefined ? undefined : { ...pair, cell }), [pair, cell]);
  const { answer } = useTask(tasks.pointsOfCell, input);
  const shown = answer?.input.cell === cell ? answer : undefined;
  const points = shown?.status === 'done' ? shown.value : undefined;
  usePreviews(
    useMemo(
      (): Preview[] | undefined =>
        points && [{ geometry: points, color: 'highlight', fill: 0.35, width: cell === 8 ? 0.5 : 2.5 }],
      [points, cell],
    ),
  );

  return (
    <>
      <table className="matrix" aria-label="DE-9IM matrix" onPointerLeave={() => setPointed(undefined)}>
        <thead>
          <tr>
            <td />
            {PLACES.map((place) => (
              <th key={place} scope="col" aria-label={`${place} of B`}>
                {place}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {PLACES.map((place, row) => (
            <tr key={place}>
              <th scope="row" aria-label={`${place} of A`}>
                {place}
              </th>
              {[3 * row, 3 * row + 1, 3 * row + 2].map((index) => (
                <td key={index}>
                  <button
                    type="button"
                    className="mono"
                    data-dimension={matrix[index]}
                    aria-label={`${matrix[index]}: ${describeCell(index, matrix[index])}`}
                    aria-pressed={index === pinned}
                    onPointerEnter={() => setPointed(index)}
                    onFocus={() => setPointed(index)}
                    onBlur={() => setPointed(undefined)}
                    onClick={() => setPinned(index === pinned ? undefined : index)}
                  >
                    {matrix[index]}
                  </button>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="faint truncate">
        {shown?.status === 'failed' && shown.failure.message}
        {shown?.status !== 'failed' &&
          (cell === undefined ? 'Point at a cell to see it on the canvas.' : `${describeCell(cell, matrix[cell])}.`)}
      </p>
    </>
  );
});
