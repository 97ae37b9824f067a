const BITS = 5;
const MASK = (1 << BITS) - 1;
/** The root takes all the higher bits, so it is as wide as the largest key needs. */
const TOP_SHIFT = 3 * BITS;

interface Branch<T> {
  readonly owner: object;
  readonly slots: (Branch<T> | T | undefined)[];
}

function slotOf(key: number, shift: number): number {
  return shift === TOP_SHIFT ? key >> shift : (key >> shift) & MASK;
}

/**
 * A map from small integers that is copied in constant time, and merged in time proportional to
 * what differs. A copy shares every branch until one side writes to it.
 */
export class Trie<T> {
  private owner: object = {};

  constructor(private root?: Branch<T>) {}

  copy(): Trie<T> {
    this.owner = {};
    return new Trie(this.root);
  }

  get(key: number): T | undefined {
    let branch = this.root;
    for (let shift = TOP_SHIFT; shift > 0 && branch; shift -= BITS) {
      branch = branch.slots[slotOf(key, shift)] as Branch<T> | undefined;
    }
    return branch?.slots[key & MASK] as T | undefined;
  }

  set(key: number, value: T): void {
    let branch = (this.root = this.writable(this.root));
    for (let shift = TOP_SHIFT; shift > 0; shift -= BITS) {
      const slot = slotOf(key, shift);
      branch = branch.slots[slot] = this.writable(branch.slots[slot] as Branch<T> | undefined);
    }
    branch.slots[key & MASK] = value;
  }

  /** `combine` sees the keys that differ: those of one side alone too, if `visitLone` is set. */
  merge(
    other: Trie<T>,
    combine: (mine: T | undefined, theirs: T | undefined) => T | undefined,
    visitLone: boolean,
  ): Trie<T> {
    type Slot = Branch<T> | T | undefined;
    const owner = {};
    const mergeSlots = (a: Slot, b: Slot, shift: number): Slot => {
      if (a === b || (!visitLone && (!a || !b))) return a ?? b;
      if (shift < 0) return combine(a as T | undefined, b as T | undefined);
      const left = (a as Branch<T> | undefined)?.slots ?? [];
      const right = (b as Branch<T> | undefined)?.slots ?? [];
      const slots: Slot[] = left.slice();
      for (let slot = 0; slot < Math.max(left.length, right.length); slot++) {
        if (left[slot] !== right[slot])
          slots[slot] = mergeSlots(left[slot], right[slot], shift - BITS);
      }
      if (visitLone && slots.every((slot) => slot === undefined)) return undefined;
      return { owner, slots };
    };
    this.owner = {};
    other.owner = {};
    return new Trie(mergeSlots(this.root, other.root, TOP_SHIFT) as Branch<T> | undefined);
  }

  private writable(branch: Branch<T> | undefined): Branch<T> {
    if (branch?.owner === this.owner) return branch;
    return { owner: this.owner, slots: branch ? branch.slots.slice() : [] };
  }
}
