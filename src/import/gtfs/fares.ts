import type { FareV1, Feed } from '../../core/transit/feed'
import { noted, skipped } from '../problems'
import { FirstRows } from '../table/keys'
import { currencyIn, dropFares, readNeededRows, unlessLost, wholeNumberIn } from './fare-rows'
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
const NO_TRANSFERS_COLUMN = noted(
  'The column transfers, which GTFS requires, is missing.',
  'It was read as blank, so a ticket allows any number of changes.',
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
  zonePairs: Map<string, NonNullable<FareV1['zonePairs']>[number]> | null
  contains: Set<string> | null
}

type FeedSoFar = Pick<Feed, 'agencies' | 'routes' | 'stops'>

export async function readFaresV1(tables: FeedTables, feed: FeedSoFar): Promise<FareV1[]> {
  return (await unlessLost(readFares(tables, feed))) ?? []
}

async function readFares(tables: FeedTables, feed: FeedSoFar): Promise<FareV1[]> {
  const drafts = await readAttributes(tables, feed)
  await readRules(tables, feed, drafts)
  if (drafts.size > 0 && !(await tables.hasColumn('fare_attributes', 'transfers'))) {
    tables.report(NO_TRANSFERS_COLUMN, 'fare_attributes', null, 'transfers')
    const text = `Fares may be too low: ${tables.fileName('fare_attributes')} has no column transfers, so a ticket allows any number of changes.`
    tables.caution({ bearsOn: 'fares', text })
  }
  return [...drafts.values()]
    .flatMap((draft) => draft ?? [])
    .map(({ attributes, line, hasUnknownAgency, routes, zonePairs, contains }) => {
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

/** Null for a fare that cannot be read. */
async function readAttributes(
  tables: FeedTables,
  { agencies }: Pick<Feed, 'agencies'>,
): Promise<Map<string, Draft | null>> {
  const drafts = new Map<string, Draft | null>()
  const agencyIndex = indexById(agencies)
  const unnamedAgency = agencies.length === 1 && agencies[0].id === '' ? 0 : undefined
  const firstRows = new FirstRows()
  await readNeededRows(tables, 'fare_attributes', ATTRIBUTES, (cells, row) => {
    if (!firstRows.admitId('fare_id', row)) return
    const id = cells.fare_id.text()
    drafts.set(id, null)
    const price = cells.price.decimal() ?? cells.price.refuse('is not an amount such as 2.50')
    const currency = currencyIn(cells.currency_type)
    const agency = cells.agency_id.isBlank()
      ? null
      : (agencyIndex.get(cells.agency_id.text()) ?? unnamedAgency)
    if (agency === undefined)
      dropFares(tables, UNKNOWN_AGENCY, 'fare_attributes', row.line, `${id}: ${cells.agency_id.describe()}`)
    const transfers = wholeNumberIn(cells.transfers)
    const transferDuration = wholeNumberIn(cells.transfer_duration)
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

async function readRules(
  tables: FeedTables,
  feed: Pick<Feed, 'routes' | 'stops'>,
  drafts: Map<string, Draft | null>,
): Promise<void> {
  const routeIndex = indexById(feed.routes)
  const zones = new Set([...feed.stops.map((stop) => stop.zone), ...(tables.part?.otherZones ?? [])])
  await readNeededRows(tables, 'fare_rules', RULES, (cells, row) => {
    const id = cells.fare_id.text()
    const draft = drafts.get(id)
    if (draft === null) return
    if (!draft) return dropFares(tables, UNKNOWN_FARE, 'fare_rules', row.line, cells.fare_id.describe())

    const namesRoute = !cells.route_id.isBlank()
    const route = namesRoute ? routeIndex.get(cells.route_id.text()) : undefined
    if (namesRoute) {
      draft.routes ??= new Set()
      if (route !== undefined) draft.routes.add(route)
      else if (!tables.part?.otherRoutes.has(cells.route_id.text()))
        row.report(UNKNOWN_ROUTE, `${id}: ${cells.route_id.describe()}`)
    }
    const zoneCells = [cells.origin_id, cells.destination_id, cells.contains_id]
    const unknown = zoneCells.find((cell) => !cell.isBlank() && !zones.has(cell.text()))
    if (unknown) row.report(UNKNOWN_ZONE, `${id}: ${unknown.describe()}`)
    const [origin, destination, contained] = zoneCells.map((cell) => cell.text())
    if ((origin || destination) && (!namesRoute || route !== undefined)) {
      draft.zonePairs ??= new Map()
      draft.zonePairs.set(
        `${route}\n${origin}\n${destination}`,
        route === undefined ? [origin, destination] : [origin, destination, route],
      )
    }
    if (contained) (draft.contains ??= new Set()).add(contained)
  })
}
