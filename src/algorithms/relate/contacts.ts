import { PointTable } from '../../kernel/point-table.ts';
import { CROSS, S_END_ON_T, S_START_ON_T, T_END_ON_S, T_START_ON_S } from '../../kernel/segments.ts';

/** The vertices at which two lineworks meet, each with the segments that are known to hold it. */
export class Contacts {
  readonly table: PointTable;
  /** For each contact, the segments of A and those of B. */
  private readonly segments: number[][] = [];
  /** For each contact: 1 if it is a vertex of A, 2 if of B, 3 if of both. */
  private readonly owners: number[] = [];

  /** `entries` are those of `pairsBetween`. */
  constructor(a: Float64Array, b: Float64Array, entries: readonly number[]) {
    let touches = 0;
    for (let i = 2; i < entries.length; i += 3) if (entries[i] !== CROSS) touches++;
    this.table = new PointTable(2 * touches);
    for (let i = 0; i < entries.length; i += 3) {
      const s = entries[i];
      const t = entries[i + 1];
      const how = entries[i + 2];
      if (how & S_START_ON_T) this.add(a, s, 1, s, t);
      if (how & S_END_ON_T) this.add(a, s + 1, 1, s, t);
      if (how & T_START_ON_S) this.add(b, t, 2, s, t);
      if (how & T_END_ON_S) this.add(b, t + 1, 2, s, t);
    }
  }

  /**
   * All segments of an operand (0 or 1) that hold a contact, or undefined if some may be missing. A segment is only
   * listed where it or the other of its pair ends, so the list is whole if the other operand has a vertex there.
   */
  segmentsAt(contact: number, operand: number): number[] | undefined {
    if (!(this.owners[contact] & (2 >> operand))) return undefined;
    const listed = this.segments[2 * contact + operand];
    return listed.length > FEW ? [...new Set(listed)] : listed;
  }

  private add(xy: Float64Array, vertex: number, owner: number, s: number, t: number): void {
    const contact = this.table.add(xy[2 * vertex], xy[2 * vertex + 1]);
    if (contact === this.owners.length) {
      this.owners.push(owner);
      this.segments.push([s], [t]);
      return;
    }
    this.owners[contact] |= owner;
    note(this.segments[2 * contact], s);
    note(this.segments[2 * contact + 1], t);
  }
}

/** Lists up to this long are kept free of repeats as they grow. */
const FEW = 8;

function note(segments: number[], segment: number): void {
  if (segments.length <= FEW) for (let i = 0; i < segments.length; i++) if (segments[i] === segment) return;
  segments.push(segment);
}
