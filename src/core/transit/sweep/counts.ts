/** Larger than any sum of two exact counts can round to. From here on, doubles lie four apart. */
const FIRST_LARGE = 2 ** 54
const SPACING = 4

/** A number of journeys. Up to 2^53 it is that number, and beyond it a handle that only its `Counts` can read. */
export type Count = number

/** What joins two sets of journeys that have none in common. 0 is no journey, and 1 the one that has not begun. */
export interface Adder {
  add(a: Count, b: Count): Count
}

/** Adds counts exactly at any size, and as quickly as doubles while they are small. */
export class Counts implements Adder {
  private readonly large: bigint[] = []

  add(a: Count, b: Count): Count {
    const sum = a + b
    return sum <= Number.MAX_SAFE_INTEGER ? sum : this.addLarge(a, b)
  }

  valueOf(count: Count): bigint {
    return count < FIRST_LARGE ? BigInt(count) : this.large[(count - FIRST_LARGE) / SPACING]
  }

  private addLarge(a: Count, b: Count): Count {
    if (a === 0 || b === 0) return a + b
    return FIRST_LARGE + SPACING * (this.large.push(this.valueOf(a) + this.valueOf(b)) - 1)
  }
}
