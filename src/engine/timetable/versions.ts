import type { Day } from '../../core/days'
import { haversine } from '../../core/geo'
import { runsOn } from '../../core/transit/calendar'
import type { Stop } from '../../core/transit/feed'
import type { NamedFeed } from '../../core/transit/network'

/** Farther apart than this, two stops with one id are different stops of different feeds. */
const NAMESAKE_METRES = 500

export type Versions = [NamedFeed, NamedFeed]

export function areNamesakes(a: Stop, b: Stop): boolean {
  if (a.id !== b.id || !a.position || !b.position) return false
  return haversine(a.position, b.position) <= NAMESAKE_METRES
}

/** The pairs of feeds with trips that look like two versions of one. */
export function versionsAmong(feeds: NamedFeed[]): Versions[] {
  const running = feeds.filter(({ trips }) => trips.ids.length > 0)
  return running.flatMap((later, index) =>
    running
      .slice(0, index)
      .flatMap((earlier): Versions[] => (areVersions(earlier, later) ? [[earlier, later]] : [])),
  )
}

/** Operators of one region may share their stops, so an agency or most routes must be shared too. */
function areVersions(a: NamedFeed, b: NamedFeed): boolean {
  const sharesAgency = a.agencies.some(({ name }) => b.agencies.some((other) => other.name === name))
  const sharesRoutes = shareMost(
    a.routes,
    b.routes,
    (one, other) => one.shortName === other.shortName && one.longName === other.longName,
  )
  return (sharesAgency || sharesRoutes) && shareMost(a.stops, b.stops, areNamesakes)
}

/** Whether over half of the shorter table has its like, under the same id, in the other. */
function shareMost<Row extends { id: string }>(
  a: Row[],
  b: Row[],
  alike: (a: Row, b: Row) => boolean,
): boolean {
  const byId = new Map(a.map((row) => [row.id, row]))
  const common = b.filter((row) => {
    const other = byId.get(row.id)
    return other !== undefined && alike(row, other)
  })
  return common.length * 2 > Math.min(a.length, b.length)
}

export function runTogether(versions: Versions, day: Day): boolean {
  return versions.every(({ services }) => services.some((service) => runsOn(service, day)))
}

export function versionsWarning([earlier, later]: Versions): string {
  return (
    `The feeds "${earlier.name}" and "${later.name}" look like two versions of one timetable. ` +
    'On a date that both serve, their trips run together, which raises counts. Choose one of the feeds to search it alone.'
  )
}
