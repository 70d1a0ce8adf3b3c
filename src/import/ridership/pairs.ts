import type { LabelColumn, TripSheet } from '../../core/analysis/ridership-table'
import { cached } from '../../core/arrays'
import { InputError } from '../../core/errors'
import type { InputFile } from '../bytes/file'
import { LIMITS } from '../limits'
import { noted, skipped } from '../problems'
import type { Cell } from '../table/cell'
import { listColumns } from '../table/plan'
import { type ReadContext, readPlanned } from '../table/read'
import { departureIn, namedBy, type PairLayout, type PairRole } from './columns'
import { PairRows, TOTAL } from './rows'
import { TripCells, tripsIn } from './trips'

const TOTALS = skipped('A row holds totals, and no pair.', 'It was passed over.')
const REMARK = skipped('A row has a remark, and no pair.', 'It was passed over.')
const BLANK = noted('A pair has no number of trips.', 'It counts as no trips.')
const UNREAD = noted('A column holds neither ends nor trips.', 'It was not read.')
const REPEATED = noted('A pair has several rows that nothing tells apart.', 'Their trips add up.')

const LATEST_HOUR = 48

/** Texts that differ only in case are one, under the first spelling. */
class Labels {
  private readonly labels: string[] = []
  private readonly indexes = new Map<string, number>()
  private readonly values: number[] = []

  add(text: string): number {
    const index =
      text === ''
        ? -1
        : cached(this.indexes, text.normalize('NFKC').toLowerCase(), () => this.labels.push(text) - 1)
    this.values.push(index)
    return index
  }

  finish(): LabelColumn | null {
    return this.labels.length > 0 ? { labels: this.labels, values: Int32Array.from(this.values) } : null
  }
}

/** A table with a row for each pair. */
export async function readPairSheet(
  file: InputFile,
  { plan, roles, trips: tripColumns }: PairLayout,
  context: ReadContext,
): Promise<Omit<TripSheet, 'name'>> {
  const { names } = plan
  if (tripColumns.length === 0)
    throw new InputError(`${file.label} has no column of trips. Its columns are ${listColumns(plan)}.`)
  const columns = tripColumns.map((column) => names[column])
  const twice = columns.find((name, index) => columns.indexOf(name) !== index)
  if (twice) throw new InputError(`${file.label} has two columns named "${twice}". Rename one of them.`)
  const used = [...Object.values(roles), ...tripColumns]
  for (const [column, name] of names.entries())
    if (name && !used.includes(column)) context.log.add(UNREAD, file.path, plan.headerLine, name)

  const rows = new PairRows()
  const trips = new TripCells(file, plan.delimiter, context.log)
  const [groups, categories, media] = [new Labels(), new Labels(), new Labels()]
  const departures: number[] = []
  const weekly: number[] = []
  const firstLines = new Map<string, number>()

  await readPlanned(file, plan, { ...context, maxRows: LIMITS.rows }, (row) => {
    const cell = (role: PairRole): Cell => row.cellAt(roles[role], names[roles[role] ?? -1] ?? role)
    const origin = [cell('from'), cell('fromLat'), cell('fromLon')]
    const destination = [cell('to'), cell('toLat'), cell('toLon')]
    const [group, category, medium] = [cell('group'), cell('riderCategory'), cell('medium')]
    const [departure, aWeek] = [cell('departure'), cell('journeysAWeek')]
    const counts = tripColumns.map((column) => row.cellAt(column, names[column]))
    const isBlank = (each: Cell): boolean => each.isBlank()
    const isTotal = (cells: Cell[]): boolean => TOTAL.test(cells[0].text()) || TOTAL.test(cells[1].text())
    const isVoid = (cells: Cell[]): boolean => cells.every(isBlank) || isTotal(cells)

    const endIn = ([id, lat, lon]: Cell[]): number => {
      if (lat.isBlank() && lon.isBlank()) return rows.end(id.text())
      const position = { lat: degreesIn(lat, 90), lon: degreesIn(lon, 180) }
      return rows.end(id.text() || `${position.lat},${position.lon}`, position)
    }

    return () => {
      if (row.isTooLong)
        row.refuse('there are more cells than columns. Put a value with a comma, such as LAT,LON, in quotes')
      const sumsUp = (isTotal(origin) && isVoid(destination)) || (isTotal(destination) && isVoid(origin))
      if (sumsUp) return row.report(TOTALS, origin[0].text() || destination[0].text())
      const hasNoTrips = (): boolean => counts.every((count) => !tripsIn(count.text()))
      if (origin.every(isBlank) && destination.every(isBlank) && hasNoTrips())
        return row.report(REMARK, counts[0].text())
      if (counts.every(isBlank) && (origin.every(isBlank) || destination.every(isBlank)))
        return row.report(REMARK, row.cellAt(0, '').text())

      const [from, to] = [endIn(origin), endIn(destination)]
      rows.add(from, to, row.line)
      if (counts.every(isBlank)) row.report(BLANK, `${rows.ends[from].id} to ${rows.ends[to].id}`)
      for (const count of counts) trips.add(count.text(), row.line, count.column)
      const key = [
        from,
        to,
        groups.add(group.text()),
        categories.add(category.text()),
        media.add(medium.text()),
        departures[departures.push(secondsIn(departure)) - 1],
        weekly[weekly.push(journeysIn(aWeek)) - 1],
      ].join()
      const first = cached(firstLines, key, () => row.line)
      if (first !== row.line)
        row.report(REPEATED, `${rows.ends[from].id} to ${rows.ends[to].id}, first at line ${first}`)
    }
  })
  const given = (values: number[]): Float64Array | null =>
    values.every(Number.isNaN) ? null : Float64Array.from(values)
  return {
    shape: 'pairs',
    names: namedBy([roles.from, roles.to].map((column) => names[column ?? -1] ?? '')),
    columns,
    ...rows.finish(),
    ...trips.finish(),
    group: groups.finish(),
    riderCategory: categories.finish(),
    medium: media.finish(),
    departure: given(departures),
    journeysAWeek: given(weekly),
  }
}

function degreesIn(cell: Cell, most: number): number {
  const degrees = cell.number() ?? cell.refuse('is not a number of degrees')
  if (Math.abs(degrees) <= most) return degrees
  return cell.refuse(
    'is out of range. Give degrees (WGS 84), and check that latitude and longitude are not swapped',
  )
}

/** A whole number is an hour. */
function secondsIn(cell: Cell): number {
  if (cell.isBlank()) return NaN
  const hour = /^\d\d?$/.test(cell.text()) ? Number(cell.text()) : Infinity
  if (hour <= LATEST_HOUR) return hour * 3600
  return departureIn(cell.text().normalize('NFKC')) ?? cell.refuse('is not a time of day such as 08:15')
}

function journeysIn(cell: Cell): number {
  if (cell.isBlank()) return NaN
  const journeys = cell.number() ?? 0
  return journeys > 0 ? journeys : cell.refuse('is not a number of journeys above 0')
}
