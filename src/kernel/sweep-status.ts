const NONE = -1;

/**
 * The segments that a sweep line meets, from the bottom up: a treap whose slots are also linked in order. A slot keeps
 * its place while the segments in two slots are exchanged. -1 stands for no slot.
 */
export class SweepStatus {
  readonly segmentIn: Int32Array;
  readonly slotOf: Int32Array;
  readonly above: Int32Array;
  readonly below: Int32Array;
  /** The lowest slot. */
  bottom = NONE;
  /** The lower child of each slot at `2 * slot`, and the upper after it. */
  private readonly children: Int32Array;
  private readonly parent: Int32Array;
  private root = NONE;
  private readonly spare: number[] = [];
  private slotCount = 0;

  constructor(segments: number) {
    this.segmentIn = new Int32Array(segments);
    this.slotOf = new Int32Array(segments).fill(NONE);
    this.above = new Int32Array(segments);
    this.below = new Int32Array(segments);
    this.children = new Int32Array(2 * segments);
    this.parent = new Int32Array(segments);
  }

  /** The highest slot whose segment is below the place that `isBelow` tests for. */
  highestBelow(isBelow: (segment: number) => boolean): number {
    let found = NONE;
    for (let slot = this.root; slot !== NONE; ) {
      const below = isBelow(this.segmentIn[slot]);
      if (below) found = slot;
      slot = this.children[2 * slot + (below ? 1 : 0)];
    }
    return found;
  }

  /** The slot above the given one, or the lowest for none. */
  after(slot: number): number {
    return slot === NONE ? this.bottom : this.above[slot];
  }

  put(slot: number, segment: number): void {
    this.segmentIn[slot] = segment;
    this.slotOf[segment] = slot;
  }

  /** Makes an empty slot just above `lower`. */
  insertAfter(lower: number): number {
    const { children, parent } = this;
    const slot = this.spare.pop() ?? this.slotCount++;
    const upper = this.after(lower);
    this.link(lower, slot);
    this.link(slot, upper);
    children[2 * slot] = children[2 * slot + 1] = parent[slot] = NONE;
    if (lower !== NONE && children[2 * lower + 1] === NONE) this.attach(lower, 1, slot);
    else if (upper !== NONE) this.attach(upper, 0, slot);
    else this.root = slot;
    while (parent[slot] !== NONE && priority(slot) > priority(parent[slot])) this.rotateUp(slot);
    return slot;
  }

  remove(slot: number): void {
    const { children } = this;
    while (children[2 * slot] !== NONE && children[2 * slot + 1] !== NONE) {
      this.rotateUp(children[2 * slot + (priority(children[2 * slot]) > priority(children[2 * slot + 1]) ? 0 : 1)]);
    }
    this.replace(slot, Math.max(children[2 * slot], children[2 * slot + 1]));
    this.link(this.below[slot], this.above[slot]);
    this.spare.push(slot);
  }

  private link(lower: number, upper: number): void {
    if (lower === NONE) this.bottom = upper;
    else this.above[lower] = upper;
    if (upper !== NONE) this.below[upper] = lower;
  }

  private attach(slot: number, side: number, child: number): void {
    this.children[2 * slot + side] = child;
    if (child !== NONE) this.parent[child] = slot;
  }

  private replace(old: number, slot: number): void {
    const holder = this.parent[old];
    if (holder !== NONE) {
      this.attach(holder, this.children[2 * holder] === old ? 0 : 1, slot);
      return;
    }
    this.root = slot;
    if (slot !== NONE) this.parent[slot] = NONE;
  }

  private rotateUp(slot: number): void {
    const holder = this.parent[slot];
    const side = this.children[2 * holder] === slot ? 0 : 1;
    this.replace(holder, slot);
    this.attach(holder, side, this.children[2 * slot + 1 - side]);
    this.attach(slot, 1 - side, holder);
  }
}

/** A fixed scramble of the slot's number, in place of a random one. */
function priority(slot: number): number {
  const mixed = Math.imul(slot ^ (slot >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
}
