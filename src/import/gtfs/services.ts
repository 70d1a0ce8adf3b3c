import { addTo } from '../../core/arrays'
import type { Day } from '../../core/days'
import { daysOf } from '../../core/transit/calendar'
import { NONE, type Service } from '../../core/transit/feed'
import { noted, repaired } from '../problems'
import type { Cell } from '../table/cell'
import { FirstRows } from '../table/keys'
import type { FeedTables } from './tables'
import { faultsIn } from './trip-cautions'

const ENDS_BEFORE_START = noted('A service ends before it starts.', 'It runs only on its added dates.')
const SEVERAL_PERIODS = repaired(
  'A service is listed again for other dates or weekdays.',
  'It runs on the days of each row.',
)

export const WEEKDAYS = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const
const CALENDAR = { required: ['service_id', ...WEEKDAYS, 'start_date', 'end_date'] } as const
const CALENDAR_DATES = { required: ['service_id', 'date', 'exception_type'] } as const
const ADDED = 1
const REMOVED = 2

/** A value that cannot be read is refused, since one row of a calendar decides on many trips. */
export async function readServices(tables: FeedTables): Promise<Service[]> {
  const services = new Map<string, Service>()

  const firstRows = new FirstRows()
  const furtherRows = new Map<string, Service[]>()
  await tables.read('calendar', CALENDAR, (cells, row) => {
    const id = cells.service_id.text()
    const earlier = services.get(id)
    if (!earlier && !firstRows.admitId('service_id', row)) return
    const weekdays = WEEKDAYS.reduce((bits, name, bit) => bits | (Number(readRuns(cells[name])) << bit), 0)
    const first = readDate(cells.start_date)
    const last = readDate(cells.end_date)
    if (last < first) {
      row.report(ENDS_BEFORE_START, id)
      if (weekdays !== 0) tables.trips.miss(faultsIn('calendar'), { route: NONE, service: NONE })
    }
    const service = { id, weekdays: last < first ? 0 : weekdays, first, last, added: [], removed: [] }
    if (!earlier) services.set(id, service)
    else if (earlier.weekdays === service.weekdays && earlier.first === first && earlier.last === last)
      firstRows.admit(id, row)
    else {
      row.report(SEVERAL_PERIODS, id)
      addTo(furtherRows, id, service)
    }
  })

  const firstDates = new FirstRows()
  const contested: Day[] = []
  await tables.read('calendar_dates', CALENDAR_DATES, (cells, row) => {
    const id = cells.service_id.text() || cells.service_id.refuse('names no service')
    const day = readDate(cells.date)
    const exception = cells.exception_type.integer()
    if (exception !== ADDED && exception !== REMOVED) cells.exception_type.refuse('is neither 1 nor 2')
    let service = services.get(id)
    if (!firstDates.admit(`${day} ${id}`, row, `${id} on ${cells.date.text()}`)) {
      if (service && !service[exception === ADDED ? 'added' : 'removed'].includes(day)) contested.push(day)
      return
    }
    if (!service)
      services.set(id, (service = { id, weekdays: 0, first: day, last: day, added: [], removed: [] }))
    service[exception === ADDED ? 'added' : 'removed'].push(day)
  })

  if (contested.length > 0) {
    const text =
      'calendar_dates.txt both adds and removes a service on this date. Its first row was followed.'
    tables.caution({ bearsOn: 'service', text, days: contested })
  }

  for (const service of services.values()) {
    for (const further of furtherRows.get(service.id) ?? []) {
      tables.task.checkpoint()
      Object.assign(service, withDays(service, [...daysOf({ ...further, removed: service.removed })]))
    }
    service.added.sort((a, b) => a - b)
    service.removed.sort((a, b) => a - b)
    if (service.weekdays === 0) {
      service.first = service.added[0] ?? service.first
      service.last = service.added.at(-1) ?? service.first
    }
  }
  return [...services.values()]
}

/** The service, running on these days too. */
export function withDays(service: Service, days: Day[]): Service {
  const added = new Set([...service.added, ...days])
  const ordered = [...added].sort((a, b) => a - b)
  const span = service.weekdays === 0 &&
    ordered.length > 0 && { first: ordered[0], last: ordered[ordered.length - 1] }
  return { ...service, ...span, added: ordered, removed: service.removed.filter((day) => !added.has(day)) }
}

function readRuns(cell: Cell): boolean {
  return !cell.isBlank() && (cell.flag() ?? cell.refuse('is neither 0 nor 1'))
}

function readDate(cell: Cell): Day {
  return cell.date() ?? cell.refuse('is not a date. Write dates as YYYYMMDD')
}
