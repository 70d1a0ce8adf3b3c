import { NONE } from '../../core/transit/feed'
import type { IdIndex } from './tables'

/** With more, rows that name no trip are no accident of a few lines, and are not traced. */
const MOST_TRACED = 1000
/** A file is taken to be in order of trips if it comes back to a trip no more often than this, for each trip. */
const MOST_RETURNS = 0.1

/** What can be read of a row of stop_times.txt. */
interface Row {
  sequence: number | null
  time: number | null
}

interface KnownRow extends Row {
  trip: number
}

interface Stray extends Row {
  id: string
  hasStop: boolean
  before: KnownRow
  after: KnownRow
}

/** A trip that may have lost a call. Without `times`, the call may lie at any time; with them, among them and the trip's own. */
export interface Loss {
  trip: number
  times?: number[]
}

const noRow = (): KnownRow => ({ trip: NONE, sequence: null, time: null })

/** Traces the rows of stop_times.txt that name no listed trip to the trips that they were part of. */
export class Strays {
  private readonly strays: Stray[] = []
  private readonly last = noRow()
  /** The next known row, while strays wait for it. */
  private next: KnownRow | null = null
  private stretches = 0

  constructor(private readonly tripIndex: IdIndex) {}

  noteKnown(trip: number, sequence: number | null, time: number | null): void {
    const { last } = this
    if (trip !== last.trip) this.stretches++
    last.trip = trip
    last.sequence = sequence
    last.time = time
    if (this.next) Object.assign(this.next, last)
    this.next = null
  }

  add(row: Omit<Stray, 'before' | 'after'>): void {
    if (this.strays.length > MOST_TRACED) return
    this.strays.push({ ...row, before: { ...this.last }, after: (this.next ??= noRow()) })
  }

  /** Null if some row cannot be traced, and so may be of any trip, or of one that trips.txt has lost. */
  losses(): Loss[] | null {
    if (this.strays.length > MOST_TRACED) return null
    const losses = this.strays.map((stray) => this.trace(stray))
    return losses.includes(null) ? null : losses.flatMap((each) => each ?? [])
  }

  private trace(stray: Stray): Loss[] | null {
    const { id, hasStop, time, before, after } = stray
    const times = time === null ? undefined : [time]
    const isSplit = hasStop || time !== null
    if (!isSplit) {
      // With other separators, or in quotes, the whole row is in one cell.
      const named = this.tripIndex.get(
        id
          .split(/[;,|\t]/)[0]
          .replaceAll('"', '')
          .trim(),
      )
      if (named !== undefined) return [{ trip: named }]
      if (!/\d:\d\d|[;,|\t]/.test(id) && stray.sequence === null) return []
    }
    // Two calls make a trip, which may run on any day.
    if (id !== '' && this.strays.some((other) => other !== stray && other.id === id)) return null
    if (this.stretches > this.tripIndex.size * (1 + MOST_RETURNS)) return null
    const [follows, leads] = [isInOrder(before, stray), isInOrder(stray, after)]
    if (before.trip === after.trip && before.trip !== NONE)
      return follows && leads ? [{ trip: before.trip, times: times ?? [] }] : null
    const trips = [follows ? before.trip : NONE, leads ? after.trip : NONE].filter((trip) => trip !== NONE)
    return trips.length > 0 ? trips.map((trip) => ({ trip, times })) : null
  }
}

/** As far as they can be read. */
function isInOrder(first: Row, second: Row): boolean {
  return (
    (first.sequence ?? -Infinity) < (second.sequence ?? Infinity) &&
    (first.time ?? -Infinity) <= (second.time ?? Infinity)
  )
}
