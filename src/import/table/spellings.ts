import { doubled } from '../../core/arrays'
import type { RowScanner } from './scanner'

/** A slot holds a hash, then where its entry starts. An entry holds its number, its length, then its bytes. */
const SLOT = 2
const ENTRY_HEAD = 2

/** Remembers a number for each spelling of a cell, by its bytes, so a name that recurs is never decoded again. */
export class Spellings {
  private slots = new Int32Array(SLOT * 1024)
  private entries: Int32Array = new Int32Array(4096)
  private bytes = new Uint8Array(this.entries.buffer)
  /** No entry starts at 0, which marks a free slot. */
  private used = 1
  private count = 0

  /** The number of a cell in the scanner's row. `numberNew` is asked once for each spelling. */
  numberOf(rows: RowScanner, cell: number, numberNew: () => number): number {
    const { slots, entries, bytes } = this
    const source = rows.bytes
    const start = rows.starts[cell]
    const length = rows.ends[cell] - start
    let hash = rows.quoted[cell] + 1
    for (let at = 0; at < length; at++) hash = Math.imul(hash ^ source[start + at], 0x0100_0193)

    let slot = this.firstSlot(hash)
    for (let entry; (entry = slots[slot + 1]) !== 0; slot = (slot + SLOT) & (slots.length - 1)) {
      if (slots[slot] !== hash || entries[entry + 1] !== length) continue
      const stored = 4 * (entry + ENTRY_HEAD)
      let at = 0
      while (at < length && bytes[stored + at] === source[start + at]) at++
      if (at === length) return entries[entry]
    }

    const number = numberNew()
    slots[slot] = hash
    slots[slot + 1] = this.store(number, source.subarray(start, start + length))
    if (++this.count * 2 * SLOT > slots.length) this.spread()
    return number
  }

  private firstSlot(hash: number): number {
    return (Math.imul(hash, 0x9e37_79b1) >>> (Math.clz32(this.slots.length / SLOT) + 1)) * SLOT
  }

  private store(number: number, spelling: Uint8Array): number {
    const entry = this.used
    this.used += ENTRY_HEAD + Math.ceil(spelling.length / 4)
    while (this.used > this.entries.length) {
      this.entries = doubled(this.entries)
      this.bytes = new Uint8Array(this.entries.buffer)
    }
    this.entries[entry] = number
    this.entries[entry + 1] = spelling.length
    this.bytes.set(spelling, 4 * (entry + ENTRY_HEAD))
    return entry
  }

  private spread(): void {
    const old = this.slots
    const slots = (this.slots = new Int32Array(2 * old.length))
    for (let at = 0; at < old.length; at += SLOT) {
      if (old[at + 1] === 0) continue
      let slot = this.firstSlot(old[at])
      while (slots[slot + 1] !== 0) slot = (slot + SLOT) & (slots.length - 1)
      slots[slot] = old[at]
      slots[slot + 1] = old[at + 1]
    }
  }
}
