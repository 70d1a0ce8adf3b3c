import { createHash } from 'node:crypto'
import type { PlaceTable } from '../../core/analysis/place-table'
import { isoDay } from '../../core/days'
import type { EdgeTable } from '../../core/graph/edge-table'
import { calendarOf } from '../../core/transit/calendar'
import type { Feed } from '../../core/transit/feed'
import { networkOf } from '../../core/transit/network'
import type { Columns } from '../../shared/columns'
import type { SourceSummary } from '../../shared/overview'
import type { ImportedSource } from '../import/source'
import type { CompiledSource } from './content'
import { pack } from './packing'

type Figures = Pick<SourceSummary, 'publishers' | 'counts' | 'dates' | 'fares'>

/** Sums up what an importer read, and packs it for storing. */
export function compile(source: ImportedSource, columns?: Columns): CompiledSource {
  const { kind, fileName, original, problems } = source
  const sha256 = createHash('sha256').update(original).digest('hex')
  const figures =
    kind === 'gtfs'
      ? feedFigures(source.feed)
      : kind === 'edges'
        ? edgeFigures(source.table)
        : placeFigures(source.table)
  return {
    original,
    compiled: pack(kind === 'gtfs' ? source.feed : source.table),
    summary: {
      kind,
      fileName,
      sha256,
      ...figures,
      problems,
      ...(kind === 'edges' && columns && { columns }),
    },
  }
}

function feedFigures(feed: Feed): Figures {
  const calendar = calendarOf(networkOf([{ ...feed, name: '' }]))
  const stations = feed.stops.filter((stop) => stop.isStation).length
  return {
    publishers: feed.agencies.map((agency) => agency.name),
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
    fares: describeFares(feed),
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

function placeFigures({ places, opportunities }: PlaceTable): Figures {
  const totals = opportunities.map(({ name, values }) => ({
    label: `Total ${name}`,
    count: values.reduce((sum, value) => sum + value, 0),
  }))
  return {
    publishers: [],
    counts: [{ label: 'Places', count: places.length }, ...totals],
    dates: null,
    fares: null,
  }
}

function describeFares({ faresV1 }: Feed): string {
  if (faresV1.length === 0) return 'No fare data'
  const currencies = [...new Set(faresV1.map((fare) => fare.currency))].join(' and ')
  const traits = [
    faresV1.some((fare) => fare.routes) && 'by route',
    faresV1.some((fare) => fare.zonePairs ?? fare.contains) && 'by zone',
    faresV1.some((fare) => fare.transfers !== 0) ? 'with transfers' : 'no transfers',
  ]
  const fares = faresV1.length === 1 ? '1 fare' : `${faresV1.length.toLocaleString('en')} fares`
  return `GTFS Fares v1: ${fares} in ${currencies}, ${traits.filter(Boolean).join(', ')}`
}
