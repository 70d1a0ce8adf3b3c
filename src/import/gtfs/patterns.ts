import type { Pattern } from '../../core/transit/feed'

export function hashNumbers(seed: number, values: ArrayLike<number>): number {
  let hash = seed
  for (let i = 0; i < values.length; i++) {
    hash = Math.imul(hash ^ values[i], 0x9e37_79b1)
    hash ^= hash >>> 15
  }
  return hash
}

export function sameNumbers(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false
  return true
}

/** Gives equal patterns one index. */
export class PatternSet {
  readonly patterns: Pattern[] = []
  private readonly byHash = new Map<number, number[]>()

  indexOf(pattern: Pattern): number {
    const { route, shape, stops, bars } = pattern
    const hash = hashNumbers(hashNumbers(hashNumbers(1, [route, shape]), stops), bars)
    let candidates = this.byHash.get(hash)
    if (!candidates) this.byHash.set(hash, (candidates = []))
    const known = candidates.find((index) => {
      const other = this.patterns[index]
      return (
        other.route === route &&
        other.shape === shape &&
        sameNumbers(other.stops, stops) &&
        sameNumbers(other.bars, bars)
      )
    })
    if (known !== undefined) return known
    candidates.push(this.patterns.length)
    return this.patterns.push(pattern) - 1
  }
}
