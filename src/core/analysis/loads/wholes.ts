/** Exact whole numbers: doubles where none can pass 2^53, since those are far quicker. */
export type Wholes = Float64Array | bigint[]

/**
 * Lets one piece of code do both kinds of sum. With `LARGE` its numbers are in truth bigints, so they may only be
 * added to, taken from and multiplied by each other.
 */
export interface Arithmetic {
  zero: number
  one: number
  zeros(length: number): Float64Array
}

export const SMALL: Arithmetic = { zero: 0, one: 1, zeros: (length) => new Float64Array(length) }

export const LARGE = {
  zero: 0n,
  one: 1n,
  zeros: (length: number) => new Array<bigint>(length).fill(0n),
} as unknown as Arithmetic

/** Adds up rows of whole numbers exactly. */
export class WholeSums {
  private readonly small: Float64Array
  private readonly large: bigint[]

  constructor(length: number) {
    this.small = new Float64Array(length)
    this.large = new Array<bigint>(length).fill(0n)
  }

  add(row: Wholes): void {
    const { small, large } = this
    if (Array.isArray(row)) return row.forEach((value, at) => (large[at] += value))
    for (let at = 0; at < row.length; at++) {
      if (small[at] + row[at] <= Number.MAX_SAFE_INTEGER) small[at] += row[at]
      else large[at] += BigInt(row[at])
    }
  }

  at(index: number): bigint {
    return this.large[index] + BigInt(this.small[index])
  }
}

/** `part ÷ whole`, also where neither fits a double. */
export function ratioOf(part: number | bigint, whole: number | bigint): number {
  if (Number.isFinite(Number(whole))) return Number(part) / Number(whole)
  return Number((BigInt(part) << 64n) / BigInt(whole)) / 2 ** 64
}
