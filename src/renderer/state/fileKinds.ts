import type { SourceSummary } from '../../shared/overview'
import type { Offered } from './host/files'

const NO_FEED = /\.(csv|tsv|txt|xlsx|geojson|json|osm|pbf)$/i
const FARE_TABLE = /fares_per_(type|transfer)\.csv/i
/** A zip lists its files at its end. */
const LISTING_BYTES = 65_536

export const isTimetable = ({ kind }: SourceSummary): boolean => kind === 'gtfs' || kind === 'edges'

/** Whether a file may be a GTFS feed, as far as can be told before it is imported. */
export async function mayBeFeed(offered: Offered): Promise<boolean> {
  if (NO_FEED.test(offered.name)) return false
  if ('token' in offered) return true
  const names = await Promise.all(
    offered.parts.map(
      ({ file, inside }) =>
        inside ??
        file
          .slice(-LISTING_BYTES)
          .text()
          .catch(() => ''),
    ),
  )
  return !names.some((name) => FARE_TABLE.test(name)) || names.some((name) => /stop_times/i.test(name))
}

/** A new project is named after its first file, which should not be the table of stops. */
export function stopsLast(files: Offered[]): Offered[] {
  const rank = ({ name }: Offered): number => Number(/stop|station|place|node|\.geojson$/i.test(name))
  return files.toSorted((a, b) => rank(a) - rank(b))
}
