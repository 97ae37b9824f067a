/** Seeded choices, from fast-check's generator. */
import fc from 'fast-check';

export class Random {
  private readonly numbers: number[];
  private next = 0;

  constructor(seed: number) {
    this.numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 4096 });
  }

  below(limit: number): number {
    return this.numbers[this.next++ % this.numbers.length]! % limit;
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }

  times<T>(count: number, make: (index: number) => T): T[] {
    return Array.from({ length: count }, (_, index) => make(index));
  }
}
