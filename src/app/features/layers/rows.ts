import { useEffect, useState } from 'react';
import type { Layer } from '../../../formats/layer.ts';
import { valueText } from '../../../layers/columns.ts';
import { inSlices } from '../../ui/next-task.ts';
import { toastError } from '../../ui/toast.tsx';
import { workerTasks } from '../../workers/pool.ts';
import { type Column, VALIDITY } from './columns.ts';

const tasks = workerTasks<typeof import('./table.tasks.ts')>('table');

export interface Sorting {
  readonly key: string;
  readonly descending: boolean;
}

export interface TableQuery {
  readonly search: string;
  readonly onlyInvalid: boolean;
  readonly sorting?: Sorting;
}

async function findRows(
  count: number,
  columns: readonly Column[],
  query: TableQuery,
  signal: AbortSignal,
): Promise<number[]> {
  const words = query.search.toLowerCase().split(/\s+/).filter(Boolean);
  const problems = columns.find(({ key }) => key === VALIDITY);
  const searched = columns.filter(({ key }) => key !== VALIDITY && key !== 'number');
  const rows: number[] = [];
  const look = (index: number): void => {
    if (query.onlyInvalid && !problems?.value(index)) return;
    const text =
      words.length === 0
        ? ''
        : searched
            .map((column) => valueText(column.value(index)))
            .join('\n')
            .toLowerCase();
    if (words.every((word) => text.includes(word))) rows.push(index);
  };
  await inSlices(count, look, signal);
  const column = columns.find(({ key }) => key === query.sorting?.key);
  if (!column || !query.sorting) return rows;
  const order = await tasks.order({ values: rows.map(column.value), descending: query.sorting.descending }, { signal });
  return Array.from(order, (place) => rows[place]);
}

/** The features that the table shows, in order; undefined for all as they come. While `pending` they are the last ones. */
export function useRows(
  { features }: Layer,
  columns: readonly Column[],
  query: TableQuery,
): { rows?: readonly number[]; pending: boolean } {
  const [found, setFound] = useState<{
    query: TableQuery;
    columns: readonly Column[];
    count: number;
    rows: number[];
  }>();
  const isPlain = query.search.trim() === '' && !query.onlyInvalid && !query.sorting;
  const count = features.length;
  useEffect(() => {
    if (isPlain) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    findRows(count, columns, query, signal).then(
      (rows) => signal.aborted || setFound({ query, columns, count, rows }),
      toastError,
    );
    return () => controller.abort();
  }, [isPlain, count, columns, query]);
  if (isPlain) return { pending: false };
  return {
    rows: found?.count === count ? found.rows : undefined,
    pending: found?.query !== query || found.columns !== columns,
  };
}
