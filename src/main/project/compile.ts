import { createHash } from 'node:crypto'
import { isoDay } from '../../core/days'
import { calendarOf } from '../../core/transit/calendar'
import type { Feed } from '../../core/transit/feed'
import { networkOf } from '../../core/transit/network'
import type { ImportedSource } from '../import/source'
import type { CompiledSource } from './content'
import { pack } from './packing'

/** Sums up what an importer read, and packs it for storing. */
export function compile({ kind, fileName, original, feed, problems }: ImportedSource): CompiledSource {
  const calendar = calendarOf(networkOf([{ ...feed, name: '' }]))
  const stations = feed.stops.filter((stop) => stop.isStation).length
  return {
    original,
    compiled: pack(feed),
    summary: {
      kind,
      fileName,
      sha256: createHash('sha256').update(original).digest('hex'),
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
      problems,
    },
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
