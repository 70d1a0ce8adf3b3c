import type { Day } from '../../core/days'
import type { Service } from '../../core/transit/feed'
import { noted } from '../problems'
import type { Cell } from '../table/cell'
import { FirstRows } from '../table/keys'
import type { FeedTables } from './tables'

const ENDS_BEFORE_START = noted('A service ends before it starts.', 'It runs only on its added dates.')

const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const
const CALENDAR = { required: ['service_id', ...WEEKDAYS, 'start_date', 'end_date'] } as const
const CALENDAR_DATES = { required: ['service_id', 'date', 'exception_type'] } as const
const ADDED = 1
const REMOVED = 2

/** A value that cannot be read is refused, since one row of a calendar decides on many trips. */
export async function readServices(tables: FeedTables): Promise<Service[]> {
  const services = new Map<string, Service>()

  const firstRows = new FirstRows()
  await tables.read('calendar', CALENDAR, (cells, row) => {
    if (!firstRows.admitId('service_id', row)) return
    const id = cells.service_id.text()
    const weekdays = WEEKDAYS.reduce((bits, name, bit) => bits | (Number(readRuns(cells[name])) << bit), 0)
    const first = readDate(cells.start_date)
    const last = readDate(cells.end_date)
    if (last < first) row.report(ENDS_BEFORE_START, id)
    services.set(id, { id, weekdays: last < first ? 0 : weekdays, first, last, added: [], removed: [] })
  })

  const firstDates = new FirstRows()
  await tables.read('calendar_dates', CALENDAR_DATES, (cells, row) => {
    const id = cells.service_id.text() || cells.service_id.refuse('names no service')
    const day = readDate(cells.date)
    const exception = cells.exception_type.integer()
    if (exception !== ADDED && exception !== REMOVED) cells.exception_type.refuse('is neither 1 nor 2')
    if (!firstDates.admit(`${day} ${id}`, row, `${id} on ${cells.date.text()}`)) return
    let service = services.get(id)
    if (!service)
      services.set(id, (service = { id, weekdays: 0, first: day, last: day, added: [], removed: [] }))
    service[exception === ADDED ? 'added' : 'removed'].push(day)
  })

  for (const service of services.values()) {
    service.added.sort((a, b) => a - b)
    service.removed.sort((a, b) => a - b)
    if (service.weekdays === 0) {
      service.first = service.added[0] ?? service.first
      service.last = service.added.at(-1) ?? service.first
    }
  }
  return [...services.values()]
}

function readRuns(cell: Cell): boolean {
  return !cell.isBlank() && (cell.flag() ?? cell.refuse('is neither 0 nor 1'))
}

function readDate(cell: Cell): Day {
  return cell.date() ?? cell.refuse('is not a date. Write dates as YYYYMMDD')
}
