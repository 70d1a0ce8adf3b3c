const MASK = (1n << 64n) - 1n

/** A seeded stream of random numbers (SplitMix64): the same on every machine. */
export class Random {
  private state: bigint

  constructor(seed: number) {
    this.state = BigInt(seed) & MASK
  }

  /** Uniform over the whole numbers from 0 up to `bound`, which may be of any size. */
  bigBelow(bound: bigint): bigint {
    const bits = (bound - 1n).toString(2).length
    for (;;) {
      let value = 0n
      for (let have = 0; have < bits; have += 64) value = (value << 64n) | this.next()
      value = BigInt.asUintN(bits, value)
      if (value < bound) return value
    }
  }

  below(bound: number): number {
    return Number(this.bigBelow(BigInt(bound)))
  }

  private next(): bigint {
    let mixed = (this.state = (this.state + 0x9e3779b97f4a7c15n) & MASK)
    mixed = ((mixed ^ (mixed >> 30n)) * 0xbf58476d1ce4e5b9n) & MASK
    mixed = ((mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn) & MASK
    return mixed ^ (mixed >> 31n)
  }
}
