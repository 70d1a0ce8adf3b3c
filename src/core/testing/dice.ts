import { Random } from '../random'

/** Seeded choices for property tests. */
export class Dice extends Random {
  between(low: number, high: number) {
    return low + this.below(high - low + 1)
  }

  chance(share: number) {
    return this.below(1000) < share * 1000
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]
  }

  some<T>(items: readonly T[], share = 0.5): T[] {
    return items.filter(() => this.chance(share))
  }

  list<T>(low: number, high: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(low, high) }, (_, index) => make(index))
  }
}

/** The seeds of a property test. `SEEDS=50` runs fifty times as many. */
export function seeds(count: number) {
  return Array.from({ length: count * Number(process.env.SEEDS ?? 1) }, (_, seed) => seed)
}

/** How many cases a slow property test tries: all in `npm run test:long`, and otherwise a fifth. */
export function sampled(count: number) {
  return process.env.FAREFRONT_TESTS === 'long' ? count : Math.ceil(count / 5)
}
