import { InputError } from '../../core/errors'
import type { EdgeTable } from '../../core/graph/edge-table'
import { noted, repaired } from '../problems'
import type { Cell } from '../table/cell'
import { PagedColumn } from '../table/columns'
import { shifted } from '../table/exact'
import { parseName } from '../table/names'
import type { Row } from '../table/row'
import { secondsIn } from '../table/units'
import { AmountColumn, amountIn, refuseValue } from './amounts'

const DAY = 86_400
/** An arrival that would come later than this is taken for a mistake, not for the next day. */
const LONGEST_WRAP = DAY / 2
const LONGEST_DURATION = 1000 * 3600

const WRAPPED = repaired(
  'An arrival is past midnight, but is written from 00:00.',
  'It was carried on past 24:00.',
)

const DISAGREES = noted(
  'A duration is not the time from the departure to the arrival.',
  'The arrival was used.',
)

export type Times = Pick<EdgeTable, 'time' | 'duration' | 'timeDecimals' | 'clock'>

export interface TimeColumns {
  read(edge: number): void
  finish(count: number): Times
}

export interface TimeCells {
  row: Row
  departure: Cell
  /** The arrival or the duration. */
  end: Cell
  endIsArrival: boolean
  /** A duration beside an arrival, which is only checked. */
  stated?: Cell
}

/** The row is the first, whose departure tells clock times from plain numbers. */
export function timeColumns(label: string, cells: TimeCells): TimeColumns {
  const { departure } = cells
  if (departure.clock() !== null) return new ClockTimes(cells)
  amountIn(departure, 'a clock time, such as 7:05, or a number')
  return new PlainTimes(label, cells)
}

function unitOf({ column }: Cell): number | null {
  return secondsIn(parseName(column).unit) ?? secondsIn(column)
}

/** Reports a stated duration that is unreadable, or that `agrees` rejects. A blank states nothing. */
function checkStated({ row, departure, end, stated }: TimeCells, agrees: (stated: Cell) => boolean): void {
  if (!stated?.text()) return
  try {
    if (agrees(stated)) return
  } catch (error) {
    if (!(error instanceof InputError)) throw error
  }
  row.report(DISAGREES, `${departure.text()} to ${end.text()}, but ${stated.describe()}`)
}

class ClockTimes implements TimeColumns {
  private readonly time = new PagedColumn(Int32Array)
  private readonly duration = new PagedColumn(Int32Array)
  private readonly headerUnit: number
  private readonly isMinutesAndSeconds: boolean
  /** The seconds in the unit of the duration being read. */
  private unit = 0

  constructor(private readonly cells: TimeCells) {
    const durations = cells.stated ?? cells.end
    this.headerUnit = unitOf(durations) ?? 60
    this.isMinutesAndSeconds = /^m+(in)?:s+(ec)?$/i.test(parseName(durations.column).unit)
  }

  read(edge: number): void {
    const { departure, end, endIsArrival } = this.cells
    const time = departure.clock() ?? refuseValue(departure, 'a clock time, as the first departure is')
    this.time.set(edge, time)
    const duration = endIsArrival ? this.untilArrival(time) : this.readDuration(end)
    this.duration.set(edge, duration)
    // A duration in minutes may have been rounded.
    if (this.cells.stated)
      checkStated(
        this.cells,
        (cell) => Math.abs(this.readDuration(cell) - duration) < Math.min(60, this.unit),
      )
  }

  finish(count: number): Times {
    const time = this.time.moveInto(new Float64Array(count))
    return { time, duration: this.duration.moveInto(new Float64Array(count)), timeDecimals: 0, clock: true }
  }

  private untilArrival(time: number): number {
    const { row, departure, end } = this.cells
    const duration = (end.clock() ?? refuseValue(end, 'a clock time, as the departure is')) - time
    if (duration >= 0) return duration
    const wrapped = duration + DAY
    if (wrapped < 0 || wrapped >= LONGEST_WRAP) end.refuse(`is before ${departure.describe()}`)
    row.report(WRAPPED, `${departure.text()} to ${end.text()}`)
    return wrapped
  }

  private readDuration(end: Cell): number {
    this.unit = this.headerUnit
    if (end.text().includes(':')) {
      const seconds = end.clock() ?? refuseValue(end, 'a duration, such as 12 or 0:12')
      return this.isMinutesAndSeconds && end.text().split(':').length === 2 ? seconds / 60 : seconds
    }
    const { units, decimals } = amountIn(end, 'a duration, such as 12 or 0:12', this.withoutUnit)
    const seconds = Math.round((Number(units) * this.unit) / shifted(1, decimals))
    if (seconds >= LONGEST_DURATION) end.refuse(`is ${LONGEST_DURATION / 3600} hours or more`)
    return seconds
  }

  private readonly withoutUnit = (text: string): string => {
    const parts = /^([^a-z]+)([a-z]+\.?)$/i.exec(text)
    const unit = parts && secondsIn(parts[2])
    if (!parts || !unit) return text
    this.unit = unit
    return parts[1].trim()
  }
}

function isAmount(cell: Cell, units: number, decimals: number): boolean {
  const amount = amountIn(cell, 'a number')
  const most = Math.max(decimals, amount.decimals)
  return shifted(amount.units, most - amount.decimals) === shifted(units, most - decimals)
}

class PlainTimes implements TimeColumns {
  private readonly time = new AmountColumn()
  private readonly duration = new AmountColumn()
  /** The latest arrival and the most decimals so far, which together must fit a safe integer. */
  private latest = 0
  private decimals = 0

  constructor(
    label: string,
    private readonly cells: TimeCells,
  ) {
    const [first, second] = [cells.departure, cells.end].map(unitOf)
    if (first !== null && second !== null && first !== second) {
      throw new InputError(
        `${label}: "${cells.departure.column}" and "${cells.end.column}" are in different units. Give both in one.`,
      )
    }
  }

  read(edge: number): void {
    const { row, departure, end, endIsArrival } = this.cells
    const start = amountIn(departure, 'a number, as the first departure is')
    const other = amountIn(end, 'a number')
    const decimals = Math.max(this.decimals, start.decimals, other.decimals)
    const time = shifted(start.units, decimals - start.decimals)
    const value = shifted(other.units, decimals - other.decimals)
    const arrival = endIsArrival ? value : time + value
    if (arrival < time) end.refuse(`is before ${departure.describe()}`)

    this.latest = Math.max(shifted(this.latest, decimals - this.decimals), arrival)
    this.decimals = decimals
    if (!Number.isSafeInteger(this.latest)) {
      row.refuse(
        `with ${departure.describe()} and ${end.describe()}, the table's times need more than 15 digits. Round them, or count from a later start`,
      )
    }
    this.time.set(edge, { units: time, decimals })
    this.duration.set(edge, { units: arrival - time, decimals })
    if (this.cells.stated) checkStated(this.cells, (cell) => isAmount(cell, arrival - time, decimals))
  }

  finish(count: number): Times {
    const { decimals } = this
    const time = this.time.toDoubles(count, decimals)
    return { time, duration: this.duration.toDoubles(count, decimals), timeDecimals: decimals, clock: false }
  }
}
