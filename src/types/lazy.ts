/** Declarations being resolved inside one another before the innermost is resolved on its own. */
const MAX_NESTED_DECLARATIONS = 16;

class Postponement {
  constructor(readonly wanted: Lazy<unknown>) {}
}

let nesting = 0;

/**
 * The meaning of a declaration, computed once. One that needs itself gets `inCycle`.
 *
 * A chain like `const a = b; const b = c; …` may be longer than the stack is deep. So past a
 * certain depth the work in progress is abandoned, the declaration that it wanted is resolved
 * first, and the work starts again. `compute` must therefore be free of side effects.
 */
export class Lazy<T> {
  private value: T;
  private state: 'waiting' | 'running' | 'done' = 'waiting';

  constructor(
    private readonly compute: () => T,
    inCycle: T,
  ) {
    this.value = inCycle;
  }

  get(): T {
    if (this.state !== 'waiting') return this.value;
    if (nesting === 0) Lazy.resolveChain(this);
    else if (nesting < MAX_NESTED_DECLARATIONS) this.run();
    else throw new Postponement(this);
    return this.value;
  }

  private run(): void {
    this.state = 'running';
    nesting++;
    try {
      this.value = this.compute();
      this.state = 'done';
    } catch (thrown) {
      // Deep expressions in each of several nested declarations have filled the stack.
      throw thrown instanceof RangeError && nesting > 1 ? new Postponement(this) : thrown;
    } finally {
      nesting--;
      if (this.state === 'running') this.state = 'waiting';
    }
  }

  private static resolveChain(first: Lazy<unknown>): void {
    const chain = [first];
    for (let last = chain.at(-1); last; last = chain.at(-1)) {
      try {
        last.run();
        chain.pop();
      } catch (thrown) {
        if (thrown instanceof Postponement) {
          last.state = 'running';
          chain.push(thrown.wanted);
        } else if (thrown instanceof RangeError) {
          // Too deep even on its own, so it stays unknown.
          last.state = 'done';
          chain.pop();
        } else {
          for (const abandoned of chain) abandoned.state = 'waiting';
          throw thrown;
        }
      }
    }
  }
}
