import { ANY_INDEX, type Obj } from './values.ts';

/**
 * Who writes an object that goroutines share. The entry's goroutine does so `early`, or `late`: after
 * it has waited for something, which a goroutine sees only once it has synchronised in turn.
 * `escape`: a goroutine hands the object to unseen code.
 */
export type Writer = 'goroutine' | 'early' | 'late' | 'escape';

const WHOLE: readonly number[] = [ANY_INDEX];

/**
 * What goroutines do to the memory that they share. A run assumes that it knows all of that; when it
 * learns more, it is `stale` and the trace starts again.
 */
export class Races {
  stale = false;
  /** Give up on all that is shared, so that no further run is needed. */
  assumeAll = false;
  private readonly writes = new Map<object, Partial<Record<Writer, number[]>>>();
  private readonly usedGlobals = new Set<object>();

  /** Top-level indices; ANY_INDEX stands for the whole object. */
  partsOf(obj: Obj, writers: readonly Writer[]): readonly number[] {
    if (this.assumeAll) return WHOLE;
    const known = this.writes.get(obj.site);
    return known ? writers.flatMap((writer) => known[writer] ?? []) : [];
  }

  noteWrite(obj: Obj, writer: Writer, part: number): void {
    const parts = this.partsOf(obj, [writer]);
    if (parts.includes(part) || parts.includes(ANY_INDEX)) return;
    this.writes.set(obj.site, { ...this.writes.get(obj.site), [writer]: [...parts, part] });
    this.stale = true;
  }

  /** A package variable is shared only if some goroutine uses it. */
  isUsed(global: Obj): boolean {
    return this.assumeAll || this.usedGlobals.has(global.site);
  }

  noteUse(global: Obj): void {
    this.stale ||= !this.isUsed(global);
    this.usedGlobals.add(global.site);
  }
}
