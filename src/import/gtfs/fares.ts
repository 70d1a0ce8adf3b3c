import type { FareV1, Feed } from '../../core/transit/feed'
import { noted, skipped } from '../problems'
import type { Cell } from '../table/cell'
import { FirstRows } from '../table/keys'
import { type FeedTables, indexById } from './tables'

const UNKNOWN_AGENCY = noted('A fare names an agency that the feed lacks.', 'The fare covers no ride.')
const UNKNOWN_FARE = skipped(
  'A fare rule names a fare that fare_attributes.txt lacks.',
  'The row was left out.',
)
const UNKNOWN_ROUTE = noted('A fare rule names a route that routes.txt lacks.', 'That route matches no ride.')
const UNKNOWN_ZONE = noted('A fare rule names a zone that no stop has.', 'That zone matches no ride.')
const ALL_FREE = noted(
  'A free fare has no rules, which makes every ride free.',
  'It was applied. If it is meant for some routes only, name them in fare_rules.txt.',
)

const ATTRIBUTES = {
  required: ['fare_id', 'price', 'currency_type'],
  optional: ['transfers', 'transfer_duration', 'agency_id'],
} as const
const RULES = {
  required: ['fare_id'],
  optional: ['route_id', 'origin_id', 'destination_id', 'contains_id'],
} as const

/** A fare and what its rules have named so far. Null where they have named nothing of the kind. */
interface Draft {
  attributes: Omit<FareV1, 'routes' | 'zonePairs' | 'contains'>
  line: number
  hasUnknownAgency: boolean
  routes: Set<number> | null
  zonePairs: Map<string, [string, string]> | null
  contains: Set<string> | null
}

export async function readFaresV1(
  tables: FeedTables,
  feed: Pick<Feed, 'agencies' | 'routes' | 'stops'>,
): Promise<FareV1[]> {
  const drafts = await readAttributes(tables, feed)
  await readRules(tables, feed, drafts)
  return [...drafts.values()].map(({ attributes, line, hasUnknownAgency, routes, zonePairs, contains }) => {
    const fare = {
      ...attributes,
      routes: hasUnknownAgency ? [] : routes && [...routes],
      zonePairs: zonePairs && [...zonePairs.values()],
      contains: contains && [...contains],
    }
    if (Number(fare.price) === 0 && !fare.routes && !fare.zonePairs && !fare.contains) {
      tables.report(ALL_FREE, 'fare_attributes', line, fare.id)
    }
    return fare
  })
}

/** A value that cannot be read is refused, since any guess would change what journeys cost. */
async function readAttributes(
  tables: FeedTables,
  { agencies }: Pick<Feed, 'agencies'>,
): Promise<Map<string, Draft>> {
  const drafts = new Map<string, Draft>()
  const agencyIndex = indexById(agencies)
  const unnamedAgency = agencies.length === 1 && agencies[0].id === '' ? 0 : undefined
  const firstRows = new FirstRows()
  await tables.read('fare_attributes', ATTRIBUTES, (cells, row) => {
    if (!firstRows.admitId('fare_id', row)) return
    const id = cells.fare_id.text()
    const price = cells.price.decimal() ?? cells.price.refuse('is not an amount such as 2.50')
    const currency = cells.currency_type.text().toUpperCase()
    if (!/^[A-Z]{3}$/.test(currency)) cells.currency_type.refuse('is not a currency code such as USD')
    const agency = cells.agency_id.isBlank()
      ? null
      : (agencyIndex.get(cells.agency_id.text()) ?? unnamedAgency)
    if (agency === undefined) row.report(UNKNOWN_AGENCY, `${id}: ${cells.agency_id.describe()}`)
    const transfers = readBound(cells.transfers)
    const transferDuration = readBound(cells.transfer_duration)
    drafts.set(id, {
      attributes: { id, price, currency, transfers, transferDuration, agency: agency ?? null },
      line: row.line,
      hasUnknownAgency: agency === undefined,
      routes: null,
      zonePairs: null,
      contains: null,
    })
  })
  return drafts
}

function readBound(cell: Cell): number | null {
  return cell.isBlank() ? null : (cell.integer() ?? cell.refuse('is not a whole number'))
}

async function readRules(
  tables: FeedTables,
  feed: Pick<Feed, 'routes' | 'stops'>,
  drafts: Map<string, Draft>,
): Promise<void> {
  const routeIndex = indexById(feed.routes)
  const zones = new Set(feed.stops.map((stop) => stop.zone))
  await tables.read('fare_rules', RULES, (cells, row) => {
    const id = cells.fare_id.text()
    const draft = drafts.get(id)
    if (!draft) return row.report(UNKNOWN_FARE, cells.fare_id.describe())

    if (!cells.route_id.isBlank()) {
      const route = routeIndex.get(cells.route_id.text())
      draft.routes ??= new Set()
      if (route === undefined) row.report(UNKNOWN_ROUTE, `${id}: ${cells.route_id.describe()}`)
      else draft.routes.add(route)
    }
    const zoneCells = [cells.origin_id, cells.destination_id, cells.contains_id]
    const unknown = zoneCells.find((cell) => !cell.isBlank() && !zones.has(cell.text()))
    if (unknown) row.report(UNKNOWN_ZONE, `${id}: ${unknown.describe()}`)
    const [origin, destination, contained] = zoneCells.map((cell) => cell.text())
    if (origin || destination)
      (draft.zonePairs ??= new Map()).set(`${origin}\n${destination}`, [origin, destination])
    if (contained) (draft.contains ??= new Set()).add(contained)
  })
}
