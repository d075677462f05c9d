import { ints } from '../../kernel/memory.ts';
import { PointTable } from '../../kernel/point-table.ts';
import { CROSS, OVERLAP, S_END_ON_T, S_START_ON_T, T_END_ON_S, T_START_ON_S } from '../../kernel/segments.ts';

const ENDS_OF_S = S_START_ON_T | S_END_ON_T;
const ENDS_OF_T = T_START_ON_S | T_END_ON_S;
const SAME_SEGMENT = OVERLAP | ENDS_OF_S | ENDS_OF_T;

// A contact's record: two segments of A and two of B, each plus one; whose vertex it is (1 for A, 2 for B, 3 for
// both); and of the pairs of equal segments that end there, 16 for each, plus a bit for each of the four that is in one.
const STRIDE = 6;
const OWNERS = 4;
const SHARED = 5;
/** Two pairs, with no segment in both, as it would be where a path turns back on itself. */
const SIDE_BY_SIDE = 2 * 16 + 15;

/** The vertices at which two lineworks meet, each with the segments that are known to hold it. */
export class Contacts {
  readonly table: PointTable;
  private readonly records: Int32Array;
  /** The segments that did not fit into a record, by the slot of its first for that operand. */
  private more: Map<number, Set<number>> | undefined;

  /** `entries` are those of `pairsBetween`. */
  constructor(a: Float64Array, b: Float64Array, entries: readonly number[]) {
    let most = 0;
    for (let i = 2; i < entries.length; i += 3) most += entries[i] & OVERLAP ? 2 : entries[i] === CROSS ? 0 : 1;
    this.table = new PointTable(most);
    this.records = ints(STRIDE * most);
    for (let i = 0; i < entries.length; i += 3) {
      const s = entries[i];
      const t = entries[i + 1];
      const how = entries[i + 2];
      const isJoint = how === SAME_SEGMENT || (!(how & OVERLAP) && (how & ENDS_OF_S) !== 0 && (how & ENDS_OF_T) !== 0);
      const shared = how === SAME_SEGMENT;
      if (how & S_START_ON_T) this.add(a, s, isJoint ? 3 : 1, s, t, shared);
      if (how & S_END_ON_T) this.add(a, s + 1, isJoint ? 3 : 1, s, t, shared);
      if (how & T_START_ON_S && !isJoint) this.add(b, t, 2, s, t, false);
      if (how & T_END_ON_S && !isJoint) this.add(b, t + 1, 2, s, t, false);
    }
  }

  /** Whether one path of each operand goes through, side by side, so that nothing changes there. */
  isOnTheWay(contact: number): boolean {
    const { records, more } = this;
    const at = STRIDE * contact;
    if (records[at + SHARED] !== SIDE_BY_SIDE || more?.has(at) || more?.has(at + 2)) return false;
    return Math.abs(records[at] - records[at + 1]) === 1 && Math.abs(records[at + 2] - records[at + 3]) === 1;
  }

  /**
   * All segments of an operand (0 or 1) that hold a contact, or undefined if some may be missing. A segment is only
   * listed where it or the other of its pair ends, so the list is whole if the other operand has a vertex there.
   */
  segmentsAt(contact: number, operand: number): number[] | undefined {
    const { records } = this;
    if (!(records[STRIDE * contact + OWNERS] & (2 >> operand))) return undefined;
    const slot = STRIDE * contact + 2 * operand;
    if (records[slot + 1] === 0) return [records[slot] - 1];
    const more = this.more?.get(slot);
    return more ? [records[slot] - 1, records[slot + 1] - 1, ...more] : [records[slot] - 1, records[slot + 1] - 1];
  }

  private add(xy: Float64Array, vertex: number, owners: number, s: number, t: number, shared: boolean): void {
    const at = STRIDE * this.table.add(xy[2 * vertex], xy[2 * vertex + 1]);
    const { records } = this;
    records[at + OWNERS] |= owners;
    this.note(at, s);
    this.note(at + 2, t);
    if (!shared) return;
    const slots = (records[at] === s + 1 ? 1 : 2) | (records[at + 2] === t + 1 ? 4 : 8);
    records[at + SHARED] = (records[at + SHARED] + 16) | slots;
  }

  private note(slot: number, segment: number): void {
    const { records } = this;
    if (records[slot] === 0 || records[slot] === segment + 1) {
      records[slot] = segment + 1;
    } else if (records[slot + 1] === 0 || records[slot + 1] === segment + 1) {
      records[slot + 1] = segment + 1;
    } else {
      this.more ??= new Map();
      this.more.set(slot, (this.more.get(slot) ?? new Set<number>()).add(segment));
    }
  }
}
