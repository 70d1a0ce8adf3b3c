import { doubled } from '../../arrays'
import { NONE } from '../feed'
import { NEVER } from '../search/bounds'
import { Rows } from './rows'

const MOST_ROWS = 24

/** For each fare, a row by place that turns most of what is beaten away at one look. Rare fares share a blank one. */
export class FareRows {
  private readonly rows: Rows
  private readonly byFare = new Map<number, Int32Array>()
  private lastFare = NaN
  private lastRow: Int32Array

  constructor(places: number) {
    this.rows = new Rows(new Int32Array(places).fill(NEVER), MOST_ROWS)
    this.lastRow = this.rows.blank
  }

  reset(): void {
    this.rows.reset()
    this.byFare.clear()
    this.lastFare = NaN
  }

  /** By place, the time from which on this fare is known to be beaten. */
  of(fare: number): Int32Array {
    return fare === this.lastFare ? this.lastRow : this.find(fare)
  }

  lower(row: Int32Array, place: number, time: number): void {
    if (row !== this.rows.blank) row[place] = time
  }

  private find(fare: number): Int32Array {
    let row = this.byFare.get(fare)
    if (!row) this.byFare.set(fare, (row = this.rows.take()))
    this.lastFare = fare
    return (this.lastRow = row)
  }
}

/** A step is the index of its first field. Its fare is a double in the last two of six. */
const NEXT = 0
const PLACE = 1
const TIME = 2
const STATUS = 3
const FARE = 2
const FIELDS = 6
const [OLD, NEW, GONE] = [0, 1, 2]

/** For each place, the arrivals that no other matches in both time and fare, cheapest first. Ties are dropped. */
export class Staircases {
  readonly rows: FareRows
  private readonly first: Int32Array
  private fields: Int32Array = new Int32Array(1024 * FIELDS)
  private fares = new Float64Array(this.fields.buffer)
  private used = 0
  private readonly news: number[] = []

  constructor(places: number) {
    this.first = new Int32Array(places)
    this.rows = new FareRows(places)
  }

  reset(): void {
    this.first.fill(NONE)
    this.rows.reset()
    this.used = this.news.length = 0
  }

  /** `row` is that of the fare, and the caller has found `time` to be below it. */
  offer(row: Int32Array, place: number, time: number, fare: number): void {
    const { fields, fares } = this
    let previous = NONE
    let step = this.first[place]
    for (; step !== NONE && fares[step / 2 + FARE] <= fare; step = fields[step + NEXT]) {
      if (fields[step + TIME] <= time) return this.rows.lower(row, place, fields[step + TIME])
      if (fares[step / 2 + FARE] === fare) break
      previous = step
    }
    this.rows.lower(row, place, time)
    const isKnown = step !== NONE && fares[step / 2 + FARE] === fare
    let next = isKnown ? fields[step + NEXT] : step
    for (; next !== NONE && fields[next + TIME] >= time; next = fields[next + NEXT])
      fields[next + STATUS] = GONE
    if (!isKnown) step = this.add(place, previous, fare)
    if (this.fields[step + STATUS] !== NEW) this.news.push(step)
    this.fields[step + NEXT] = next
    this.fields[step + TIME] = time
    this.fields[step + STATUS] = NEW
  }

  /** Tells each step that has come or fallen since the last call. */
  takeNews(visit: (place: number, time: number, fare: number) => void): void {
    const { fields, fares } = this
    for (const step of this.news) {
      if (fields[step + STATUS] === GONE) continue
      fields[step + STATUS] = OLD
      visit(fields[step + PLACE], fields[step + TIME], fares[step / 2 + FARE])
    }
    this.news.length = 0
  }

  private add(place: number, previous: number, fare: number): number {
    const step = this.used
    this.used += FIELDS
    if (step === this.fields.length) {
      this.fields = doubled(this.fields)
      this.fares = new Float64Array(this.fields.buffer)
    }
    if (previous === NONE) this.first[place] = step
    else this.fields[previous + NEXT] = step
    this.fields[step + PLACE] = place
    this.fields[step + STATUS] = OLD
    this.fares[step / 2 + FARE] = fare
    return step
  }
}
