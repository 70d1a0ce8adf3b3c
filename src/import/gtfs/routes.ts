import { type Agency, NONE, type Route } from '../../core/transit/feed'
import { noted, repaired } from '../problems'
import { FirstRows } from '../table/keys'
import { type FeedTables, indexById } from './tables'

const NO_TYPE = repaired('A route has no readable route_type.', 'It was taken for a bus route.')
const BAD_COLOR = repaired('A route_color is not six hexadecimal digits.', 'The route gets a default colour.')
const OTHER_AGENCY = repaired(
  'A route names an agency that the feed lacks.',
  "It was given to the feed's one agency.",
)
const NO_AGENCY = noted(
  "A route names none of the feed's several agencies.",
  'It was kept, but no fare of one agency covers it.',
)

const BUS = 3

const LAYOUT = {
  required: ['route_id'],
  optional: ['agency_id', 'route_short_name', 'route_long_name', 'route_type', 'route_color', 'network_id'],
} as const

/** `networkIds` has the `network_id` of each route. */
export async function readRoutes(
  tables: FeedTables,
  agencies: Agency[],
): Promise<{ routes: Route[]; networkIds: string[] }> {
  const networkIds: string[] = []
  const routes: Route[] = []
  const agencyIndex = indexById(agencies)
  const firstRows = new FirstRows()
  await tables.read('routes', LAYOUT, (cells, row) => {
    if (!firstRows.admitId('route_id', row)) return
    const id = cells.route_id.text()

    let agency = agencyIndex.get(cells.agency_id.text())
    if (agency === undefined) {
      const detail = `${id}: ${cells.agency_id.describe()}`
      agency = agencies.length === 1 ? 0 : NONE
      if (agency === NONE) row.report(NO_AGENCY, detail)
      else if (!cells.agency_id.isBlank() && agencies[0].id !== '') row.report(OTHER_AGENCY, detail)
    }
    const type = cells.route_type.integer()
    if (type === null) row.report(NO_TYPE, `${id}: ${cells.route_type.describe()}`)
    const color = parseColor(cells.route_color.text())
    if (!color && !cells.route_color.isBlank())
      row.report(BAD_COLOR, `${id}: ${cells.route_color.describe()}`)

    const shortName = cells.route_short_name.text()
    const longName = cells.route_long_name.text()
    routes.push({ id, shortName, longName, type: type ?? BUS, color, agency })
    networkIds.push(cells.network_id.text())
  })
  return { routes, networkIds }
}

/** For a route that trips name and routes.txt lacks. */
export function standInRoute(id: string, agencies: Agency[]): Route {
  return { id, shortName: id, longName: '', type: BUS, color: null, agency: agencies.length === 1 ? 0 : NONE }
}

/** A spreadsheet takes `008000` for a number and drops its zeros. */
function parseColor(text: string): string | null {
  const digits = /^\d+$/.test(text) ? text.padStart(6, '0') : text.replace(/^#/, '')
  return /^[\da-f]{6}$/i.test(digits) ? `#${digits.toLowerCase()}` : null
}
