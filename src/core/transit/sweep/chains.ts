import { doubled } from '../../arrays'
import { MOST_LABELS, tooManyLabels } from '../../paths/labels'
import type { Count } from './counts'

/** Linked lists of entries with two whole numbers and a count. Whoever owns a list keeps its first entry. */
export class Chains {
  size = 0
  next: Int32Array = new Int32Array(1024)
  place: Int32Array = new Int32Array(1024)
  time: Int32Array = new Int32Array(1024)
  count = new Float64Array(1024)

  /** Gives the list's new first entry. It may replace the arrays. */
  push(next: number, place: number, time: number, count: Count): number {
    const entry = this.size++
    if (entry === this.next.length) this.grow()
    this.next[entry] = next
    this.place[entry] = place
    this.time[entry] = time
    this.count[entry] = count
    return entry
  }

  private grow(): void {
    if (this.size > MOST_LABELS) throw tooManyLabels(MOST_LABELS)
    this.next = doubled(this.next)
    this.place = doubled(this.place)
    this.time = doubled(this.time)
    const count = new Float64Array(this.next.length)
    count.set(this.count)
    this.count = count
  }
}
