type Numbers = Uint8Array | Int32Array | Float64Array

/** A typed array that grows. */
export class Column<Values extends Numbers> {
  length = 0
  /** Has room past `length`. */
  values: Values

  constructor(
    private readonly type: new (length: number) => Values,
    ...initial: number[]
  ) {
    this.values = new type(64)
    for (const value of initial) this.push(value)
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new this.type(this.length * 2)
      larger.set(this.values)
      this.values = larger
    }
    this.values[this.length++] = value
  }

  view(from = 0, to = this.length): Values {
    return this.values.subarray(from, to) as Values
  }
}

export const ABSENT = -1

/** Numbers ids in the order in which they are added. A `Map` would hold too few, and in far more memory. */
export class IdIndex {
  readonly ids = new Column(Float64Array)
  /** An open hash table of rows. */
  private slots = new Int32Array(64).fill(ABSENT)

  get size(): number {
    return this.ids.length
  }

  rowOf(id: number): number {
    return this.slots[this.slotOf(id)]
  }

  /** For an id that is absent. */
  add(id: number): void {
    if (this.size * 2 >= this.slots.length) {
      this.slots = new Int32Array(this.slots.length * 2).fill(ABSENT)
      for (let row = 0; row < this.size; row++) this.slots[this.slotOf(this.ids.values[row])] = row
    }
    this.slots[this.slotOf(id)] = this.size
    this.ids.push(id)
  }

  private slotOf(id: number): number {
    const { slots } = this
    const mask = slots.length - 1
    // Ids come in runs. Sixteen neighbours get slots side by side, which spares most cache misses.
    const mixed = Math.imul((id / 16) ^ Math.imul(id / 2 ** 36, 0x85ebca6b), 0x9e3779b1)
    let slot = ((mixed >>> Math.clz32(mask)) + (id & 15)) & mask
    while (slots[slot] !== ABSENT && this.ids.values[slots[slot]] !== id) slot = (slot + 17) & mask
    return slot
  }
}

/** Numbers texts, each once. The empty text is 0. */
export class TextIndex {
  readonly all = ['']
  private readonly numbers = new Map([['', 0]])

  numberOf(text: string): number {
    let number = this.numbers.get(text)
    if (number === undefined) {
      // A copy, since a text that was cut from a long one keeps all of that alive.
      const own = Buffer.from(text).toString()
      this.numbers.set(own, (number = this.all.push(own) - 1))
    }
    return number
  }
}
