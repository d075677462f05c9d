import { widen } from '../layer.ts';
import type { Tally } from './survey.ts';

function addAll<T>(total: Set<T>, more: ReadonlySet<T>): void {
  for (const each of more) total.add(each);
}

/** Adds the tally of the features that come next, as if they had been counted in one go. */
export function addTally(total: Tally, next: Tally): void {
  total.features += next.features;
  total.withoutGeometry += next.withoutGeometry;
  total.hasIds ||= next.hasIds;
  addAll(total.types, next.types);
  addAll(total.traits, next.traits);
  addAll(total.layouts, next.layouts);
  addAll(total.srids, next.srids);
  const { box } = total;
  for (const side of ['minX', 'minY'] as const) if (next.box[side] < box[side]) box[side] = next.box[side];
  for (const side of ['maxX', 'maxY'] as const) if (next.box[side] > box[side]) box[side] = next.box[side];
  if (next.mostVertices > total.mostVertices) [total.largest, total.mostVertices] = [next.largest, next.mostVertices];
  for (const [name, entry] of next.columns) {
    const known = total.columns.get(name);
    if (!known) total.columns.set(name, entry);
    else if (entry.found) {
      known.found = widen(known.found ?? entry.found, entry.found);
      known.column.width = Math.max(known.column.width, entry.column.width);
      addAll(known.column.traits, entry.column.traits);
    }
  }
}
