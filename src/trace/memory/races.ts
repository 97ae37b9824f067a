import { ANY_INDEX, type Obj } from './values.ts';

/**
 * The parts of objects that are written while another goroutine can reach them. A run assumes that
 * there are no others; when it meets one, it is `stale` and the trace starts again, knowing better.
 */
export class Races {
  stale = false;
  /** Give up on all that is shared, so that no further run is needed. */
  assumeAll = false;
  private readonly parts = new Map<object, Set<number>>();

  /** Top-level indices; ANY_INDEX stands for the whole object. */
  partsOf(obj: Obj): ReadonlySet<number> | undefined {
    return this.assumeAll ? WHOLE : this.parts.get(obj.site);
  }

  noteWrite(obj: Obj, part: number): void {
    const known = this.partsOf(obj);
    if (known?.has(part) || known?.has(ANY_INDEX)) return;
    this.parts.set(obj.site, new Set(known).add(part));
    this.stale = true;
  }
}

const WHOLE: ReadonlySet<number> = new Set([ANY_INDEX]);
