import type { SourceSummary } from '../../shared/overview'
import { SHAPEFILE_EXTRA, SHAPEFILE_PART, shapefileStem } from '../../shared/zones'
import type { Offered } from './host/files'

const NO_FEED = /\.(csv|tsv|txt|xlsx|geojson|json|gpkg|shp|shx|dbf|prj|cpg|osm|pbf)$/i
/** What a fare structure or a zip of zones holds. */
const OTHER_CONTENT = /fares_per_(type|transfer)\.csv|\.(shp|gpkg)/i
/** A zip lists its files at its end. */
const LISTING_BYTES = 65_536

export const isTimetable = ({ kind }: SourceSummary): boolean => kind === 'gtfs' || kind === 'edges'

/** Whether a file may be a GTFS feed, as far as can be told before it is imported. */
export async function mayBeFeed(offered: Offered): Promise<boolean> {
  if (NO_FEED.test(offered.name) || SHAPEFILE_EXTRA.test(offered.name)) return false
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
  return !names.some((name) => OTHER_CONTENT.test(name)) || names.some((name) => /stop_times/i.test(name))
}

/** A new project is named after its first file, which should not be the table of stops. */
export function stopsLast(files: Offered[]): Offered[] {
  const rank = ({ name }: Offered): number =>
    Number(/stop|station|place|node|\.(geojson|gpkg|shp)$/i.test(name))
  return files.toSorted((a, b) => rank(a) - rank(b))
}

/** The host cannot see what lies beside an upload, so the loose files of a shapefile go to it as one folder. */
export function withShapefilesWhole(files: Offered[]): Offered[] {
  const folders = new Map<string, Exclude<Offered, { token: string }>>()
  return files.flatMap((offered) => {
    const { name } = offered
    if ('token' in offered || ![SHAPEFILE_PART, SHAPEFILE_EXTRA].some((ending) => ending.test(name)))
      return offered
    const folder = folders.get(shapefileStem(name)) ?? { name: name.replace(/\.\w+$/, '.shp'), parts: [] }
    folders.set(shapefileStem(name), folder)
    return folder.parts.push({ file: offered.parts[0].file, inside: name }) === 1 ? folder : []
  })
}
