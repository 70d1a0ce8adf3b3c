import type { FareState } from './model'

const EMPTY = 0

/**
 * Numbers the distinct states of a machine whose states are short lists of numbers, with no key to build and no
 * object to collect. A state is the index of its first field in `fields`.
 */
export class Records {
  /** Where a record is written before `intern`. */
  readonly draft: Float64Array
  /** Each record follows its length. `intern` may replace the array. */
  fields = new Float64Array(1024)
  private used = 0
  private count = 0
  private slots = new Int32Array(256)

  constructor(longest: number) {
    this.draft = new Float64Array(longest)
  }

  /** The state of the first `length` fields of the draft. */
  intern(length: number): FareState {
    const { draft, fields, slots } = this
    const mask = slots.length - 1
    let slot = hashOf(draft, 0, length) & mask
    for (let state = slots[slot]; state !== EMPTY; state = slots[(slot = (slot + 1) & mask)]) {
      if (fields[state - 1] !== length) continue
      let field = 0
      while (field < length && fields[state + field] === draft[field]) field++
      if (field === length) return state
    }
    const state = (slots[slot] = this.append(length))
    if (++this.count * 2 > slots.length) this.rehash()
    return state
  }

  lengthOf(state: FareState): number {
    return this.fields[state - 1]
  }

  private append(length: number): FareState {
    const state = this.used + 1
    this.used = state + length
    if (this.used > this.fields.length) {
      const larger = new Float64Array(this.used * 2)
      larger.set(this.fields)
      this.fields = larger
    }
    this.fields[state - 1] = length
    for (let field = 0; field < length; field++) this.fields[state + field] = this.draft[field]
    return state
  }

  private rehash(): void {
    const slots = (this.slots = new Int32Array(this.slots.length * 4))
    const mask = slots.length - 1
    for (let state = 1; state <= this.used; state += this.lengthOf(state) + 1) {
      let slot = hashOf(this.fields, state, this.lengthOf(state)) & mask
      while (slots[slot] !== EMPTY) slot = (slot + 1) & mask
      slots[slot] = state
    }
  }
}

function hashOf(fields: Float64Array, first: number, length: number): number {
  let hash = length
  for (let at = first; at < first + length; at++) {
    hash = Math.imul(hash ^ fields[at], 0x9e37_79b1)
    hash ^= hash >>> 15
  }
  return hash
}
