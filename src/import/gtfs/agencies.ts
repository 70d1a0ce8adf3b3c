import type { Agency } from '../../core/transit/feed'
import { repaired } from '../problems'
import type { Cell } from '../table/cell'
import { FirstRows } from '../table/keys'
import type { FeedTables } from './tables'

const OTHER_TIME_ZONE = repaired(
  'An agency has another time zone than the first, though a feed can have only one.',
  "The first agency's time zone was used.",
)

const LAYOUT = { required: ['agency_timezone'], optional: ['agency_id', 'agency_name'] } as const

export async function readAgencies(tables: FeedTables): Promise<{ agencies: Agency[]; timeZone: string }> {
  const agencies: Agency[] = []
  const firstRows = new FirstRows()
  let timeZone = ''
  await tables.read('agency', LAYOUT, (cells, row) => {
    const id = cells.agency_id.text()
    const name = cells.agency_name.text()
    if (!firstRows.admit(id, row, id || name)) return
    const zone = cells.agency_timezone
    if (agencies.length === 0) timeZone = readTimeZone(zone)
    else if (zone.text().toLowerCase() !== timeZone.toLowerCase())
      row.report(OTHER_TIME_ZONE, zone.describe())
    agencies.push({ id, name: name || id })
  })
  return { agencies, timeZone }
}

/** Only capitals are corrected. Runtimes differ in which alias they prefer, so the feed's own is kept. */
function readTimeZone(cell: Cell): string {
  const given = cell.text().replaceAll(' ', '_')
  try {
    const known = new Intl.DateTimeFormat('en-US', { timeZone: given }).resolvedOptions().timeZone
    return known.toLowerCase() === given.toLowerCase() ? known : given
  } catch {
    return cell.refuse('is not a time zone. Use a name such as America/New_York')
  }
}
