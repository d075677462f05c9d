import { repeatable } from '../files/stream.ts';
import type { Job, Prepared, Rows } from './job.ts';

/** A file that is made of a head, a row for each feature, and a tail. */
export function inRows({ layer }: Job, given: Partial<Rows> & Pick<Rows, 'row'>): Pick<Prepared, 'chunks' | 'rows'> {
  const rows = { head: [], tail: '', ...given };
  const chunks = repeatable(function* () {
    yield* rows.head;
    let index = 0;
    for (const feature of layer.features) yield rows.row(feature, index++);
    yield rows.tail;
  });
  return { chunks, rows };
}
