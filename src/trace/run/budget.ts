import type { Budgets } from '../step.ts';

/** Statements followed in outside code for one call: of any function, and of one that can call back. */
const OUTSIDE_ALLOWANCE = 2500;
const CALLBACK_ALLOWANCE = 20_000;
/**
 * The part of its caller's remaining budget that a call leaves for those after it, so that the first
 * call cannot use up all that there is. A certain call leaves little, and so does one with little left.
 */
function reserve(left: number, total: number, isCertain: boolean): number {
  const little = Math.min(left / 10, total / 100);
  return Math.max(isCertain || left < total / 20 ? little : left / 4, 0);
}

interface Limits {
  readonly steps: number;
  readonly work: number;
  readonly depth: number;
  /** For outside code; undefined until some is entered. */
  readonly outside: number | undefined;
}

/** Counts what a run uses, and decides which calls are still followed. */
export class Budget {
  steps = 0;
  work = 0;
  outsideWork = 0;
  depth = 0;
  /** The attempt, if one is under way, to follow a recursion to its end. */
  recursion: { entries: number; failed: boolean } | undefined;
  /** The bodies for which such an attempt has failed. */
  readonly endless = new Set<object>();
  /** The outside functions that have used up their allowance before. */
  readonly heavy = new Set<object>();
  private limits: Limits;

  constructor(
    readonly budgets: Budgets,
    private readonly resumed: ReadonlySet<string> = new Set(),
  ) {
    this.limits = { ...budgets, outside: undefined };
  }

  isResumed(key: () => string): boolean {
    return this.resumed.size > 0 && this.resumed.has(key());
  }

  /** The budget that forbids following one more call. */
  exhausted(): keyof Budgets | undefined {
    if (this.depth >= this.limits.depth) return 'depth';
    if (this.steps > this.limits.steps) return 'steps';
    return this.work > this.limits.work ? 'work' : undefined;
  }

  /** Loops are no longer unrolled. */
  isShort(isExternal: boolean): boolean {
    if (this.recursion?.failed || this.steps > this.limits.steps) return true;
    return isExternal ? this.isOutsideSpent() : this.work > this.limits.work;
  }

  /** A loop that began at this count of steps has had its share of them. */
  hasHadShare(since: number): boolean {
    return this.steps - since > 3 * (this.limits.steps - this.steps);
  }

  /** Outside code that cannot call back is followed only while there is work to spare. */
  hasWorkToSpare(): boolean {
    return this.work < this.budgets.work / 4;
  }

  /** Far past the budget, where even finishing the open loops costs too much. */
  isOverdrawn(): boolean {
    return this.work + this.outsideWork > 2 * this.budgets.work + CALLBACK_ALLOWANCE;
  }

  /** Now, or after this many more statements. */
  isOutsideSpent(more: number = 0): boolean {
    return this.outsideWork + more > (this.limits.outside ?? Infinity);
  }

  /** Runs a function of the project's. */
  inside<T>(isCertain: boolean, run: () => T): T {
    const { limits } = this;
    const share = (name: 'steps' | 'work'): number =>
      this.depth === 0
        ? limits[name]
        : limits[name] - reserve(limits[name] - this[name], this.budgets[name], isCertain);
    const [steps, work] = [share('steps'), share('work')];
    this.depth++;
    const result = this.limited({ steps, work, depth: limits.depth, outside: undefined }, run);
    this.depth--;
    return result;
  }

  /** Runs an outside function. Its work counts as the project's too, so that it has a bound. */
  outside<T>(canCallBack: boolean, run: () => T): T {
    const { limits, outsideWork } = this;
    const { steps, work, depth } = limits;
    const allowance = outsideWork + (canCallBack ? CALLBACK_ALLOWANCE : OUTSIDE_ALLOWANCE);
    const outside = Math.min(allowance, limits.outside ?? Infinity);
    const result = this.limited({ steps, work, depth, outside }, run);
    if (limits.outside === undefined) {
      this.work += this.outsideWork - outsideWork;
      this.outsideWork = outsideWork;
    }
    return result;
  }

  /** Runs a call that the user asked to go on with, at no cost to the others. */
  afresh<T>(run: () => T): T {
    const { steps, work, outsideWork, depth } = this;
    Object.assign(this, { steps: 0, work: 0, outsideWork: 0, depth: 0 });
    const result = this.limited({ ...this.budgets, outside: undefined }, run);
    Object.assign(this, { steps, work, outsideWork, depth });
    return result;
  }

  private limited<T>(limits: Limits, run: () => T): T {
    const before = this.limits;
    this.limits = limits;
    const result = run();
    this.limits = before;
    return result;
  }
}
