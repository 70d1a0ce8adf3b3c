import { createHash } from 'node:crypto'
import type { PlaceTable } from '../core/analysis/place-table'
import type { RidershipTable } from '../core/analysis/ridership-table'
import { type Day, isoDay } from '../core/days'
import { unpricedRoutes } from '../core/fares/coverage'
import { describeFares, describeStructure } from '../core/fares/describe'
import { routesInWords } from '../core/fares/names'
import { pricesOfFeed } from '../core/fares/setup'
import type { FareStructure } from '../core/fares/structure/structure'
import type { EdgeTable } from '../core/graph/edge-table'
import { calendarOf } from '../core/transit/calendar'
import { type Feed, NONE } from '../core/transit/feed'
import { networkOf } from '../core/transit/network'
import type { Columns } from '../shared/columns'
import type { SourceSummary } from '../shared/overview'
import { looksLikeRate } from '../shared/zones'
import type { ImportedSource } from './source'
import type { CompiledSource } from '../shared/content'
import { pack } from '../core/packing'

type Figures = Pick<
  SourceSummary,
  'publishers' | 'counts' | 'dates' | 'valid' | 'fares' | 'ridership' | 'zones' | 'layer' | 'join'
>

/** Sums up what an importer read, and packs it for storing. */
export function compile(source: ImportedSource, columns?: Columns): CompiledSource {
  const { kind, fileName, original, problems, encoding } = source
  const sha256 = createHash('sha256').update(original).digest('hex')
  const [model, figures] = modelOf(source)
  return {
    original,
    compiled: pack(model),
    summary: {
      kind,
      fileName,
      sha256,
      ...figures,
      problems,
      ...(encoding && { encoding }),
      ...(source.kind === 'gtfs' && source.cut && { cut: source.cut }),
      ...(kind === 'edges' && columns && { columns }),
    },
  }
}

function modelOf(source: ImportedSource): [object, Figures] {
  switch (source.kind) {
    case 'gtfs':
      return [source.feed, feedFigures(source.feed)]
    case 'edges':
      return [source.table, edgeFigures(source.table)]
    case 'places':
      return [source.table, { ...placeFigures(source.table), layer: source.layer }]
    case 'joined':
      return [
        source.table,
        { publishers: [], counts: source.counts, dates: null, fares: null, join: source.join },
      ]
    case 'ridership':
      return [source.table, ridershipFigures(source.table)]
    case 'fares':
      return [source.structure, structureFigures(source.structure)]
  }
}

const isoOrNull = (day: Day | null): string | null => (day === null ? null : isoDay(day))

function feedFigures(feed: Feed): Figures {
  const network = networkOf([{ ...feed, name: '' }])
  const calendar = calendarOf(network)
  const unpriced = pricesOfFeed(feed).length > 0 ? unpricedRoutes(network) : []
  const stations = feed.stops.filter((stop) => stop.isStation).length
  const operating = new Set(feed.routes.map(({ agency }) => agency))
  const isNamed = (agency: number): boolean => !feed.area || operating.has(agency) || operating.has(NONE)
  return {
    publishers: feed.agencies.filter((_, agency) => isNamed(agency)).map((agency) => agency.name),
    counts: [
      { label: 'Stops', count: feed.stops.length - stations },
      ...(stations > 0 ? [{ label: 'Stations', count: stations }] : []),
      { label: 'Routes', count: feed.routes.length },
      { label: 'Trips', count: feed.trips.ids.length },
      { label: 'Stop times', count: feed.trips.arrivals.length },
    ],
    dates: calendar && {
      first: isoDay(calendar.first),
      last: isoDay(calendar.first + calendar.runs.length - 1),
    },
    ...(feed.period && { valid: { first: isoOrNull(feed.period.first), last: isoOrNull(feed.period.last) } }),
    fares:
      describeFares(feed) +
      (unpriced.length > 0 ? `. No fare prices ${routesInWords(network, unpriced)}` : ''),
  }
}

function edgeFigures({ vertices, from, lines, hasCosts, currency }: EdgeTable): Figures {
  return {
    publishers: [],
    counts: [
      { label: 'Stops', count: vertices.length },
      { label: 'Connections', count: from.length },
      ...(lines.length > 0 ? [{ label: 'Lines', count: lines.length }] : []),
    ],
    dates: null,
    fares: hasCosts
      ? `A fare for each connection${currency ? `, in ${currency}` : ''}`
      : 'No fare data: each connection costs 1',
  }
}

function placeFigures({ places, opportunities, origin, notes = [] }: PlaceTable): Figures {
  const totals = opportunities
    .filter(({ name }) => !(origin && looksLikeRate(name)))
    .map(({ name, values }) => ({
      label: `Total ${name}`,
      // Spreading over hexagons leaves fractions of people.
      count: (notes.length > 0 ? Math.round : Number)(values.reduce((sum, value) => sum + value, 0)),
    }))
  return {
    publishers: [],
    counts: [{ label: 'Places', count: places.length }, ...totals],
    ...(origin && { zones: { ...origin, notes } }),
    dates: null,
    fares: null,
  }
}

function ridershipFigures(table: RidershipTable): Figures {
  const sheets = Object.values(table.sheets).map(({ name, shape, origins, columns, trips }) => {
    const totals = columns.map((column) => ({ name: column, trips: 0 }))
    trips.forEach((count, at) => (totals[at % totals.length].trips += count))
    return { name, shape, origins, columns: totals }
  })
  const counts = sheets.flatMap(({ name, columns }) =>
    columns.map((column) => ({
      label: [sheets.length > 1 && name, (sheets.length === 1 || columns.length > 1) && column.name]
        .filter(Boolean)
        .join(', '),
      count: Math.round(column.trips * 100) / 100,
    })),
  )
  return { publishers: [], counts, dates: null, fares: null, ridership: { sheets, choices: {} } }
}

function structureFigures(structure: FareStructure): Figures {
  const counts = [{ label: 'Routes', count: structure.routes.length }]
  return { publishers: [], counts, dates: null, fares: describeStructure(structure) }
}
