import { addTo } from '../../core/arrays'
import { type Day, isoDay, SECONDS_PER_DAY } from '../../core/days'
import { routesInWords } from '../../core/fares/names'
import { OWN_FARES, scopesOf } from '../../core/fares/setup'
import { runsOn } from '../../core/transit/calendar'
import type { Caution } from '../../core/transit/feed'
import { byLegs, ridesOf } from '../../core/transit/legs'
import type { Network } from '../../core/transit/network'
import { vouchesFor } from '../../core/transit/period'
import { LAST_SECOND } from '../../core/transit/router'
import { daysStarting, type Hours, patternsOf, serviceEnds } from '../../core/transit/runs'
import { formatSpan } from '../../shared/format'
import type { Context, Search } from './context'

/** In the times of the day before. */
const END_OF_NIGHT = SECONDS_PER_DAY + 5 * 3600
const MOST_UNUSED_NAMED = 8

type FeedOfNetwork = Network['feeds'][number]

/** A stretch of a route that an answer rides, or may ride. */
interface Stretch {
  route: number
  stops: readonly number[]
}

/** What the feeds say of themselves that could change the journeys of one search. */
export function cautionsOfSearch(search: Search): string[] {
  const { router, timetable, points } = search
  const ridden = (): Stretch[] =>
    points.flatMap(({ journeys }) =>
      byLegs(router.network, timetable, journeys).legs.flatMap((leg) => ridesOf([leg])[0].parts),
    )
  return cautionsOf(search, timetable, ridden)
}

/** The same for a result that keeps no journeys, where any run of its hours may be ridden. */
export function cautionsOf(
  context: Context,
  { runs }: Pick<Hours, 'runs'>,
  riddenBy?: () => Stretch[],
): string[] {
  const { network } = context.router
  if (network.feeds.every(({ cautions, period }) => !cautions && !period)) return []
  const running = patternsOf(network, runs)
  let daysOf: ReturnType<typeof daysMet> | undefined
  let ridden: Stretch[] | undefined

  function applies(
    feed: FeedOfNetwork,
    { bearsOn, routes, stops, services, days: own, hours }: Caution,
  ): boolean {
    const days = (own ?? services) ? (daysOf ??= daysMet(context))(network.feeds.indexOf(feed), hours) : []
    if (own) return days.some((day) => own.includes(day))
    if (services) return services.some((service) => days.some((day) => runsOn(feed.services[service], day)))
    const [onRoutes, atStops] = [new Set(routes ?? feed.routes.keys()), stops && new Set(stops)]
    const isOnRoutes = ({ route }: Stretch): boolean => onRoutes.has(route - feed.firstRoute)
    const meets = (stretch: Stretch, calls = stretch.stops): boolean =>
      isOnRoutes(stretch) && (!atStops || calls.some((stop) => atStops.has(stop - feed.firstStop)))
    if (bearsOn === 'fares') {
      const scopes = scopesOf(network, context.fares ?? OWN_FARES)
      const inForce = new Set(scopes.flatMap((scope) => (scope.kind === 'feed' ? scope.routes : [])))
      return running.some((stretch) => inForce.has(stretch.route) && meets(stretch))
    }
    if (bearsOn === 'service' || !riddenBy) return running.some((stretch) => meets(stretch))
    return (ridden ??= riddenBy()).some((ride) =>
      meets(ride, bearsOn === 'rides' ? ride.stops : [ride.stops[0], ride.stops[ride.stops.length - 1]]),
    )
  }

  return network.feeds.flatMap((feed) => {
    const cautions = (feed.cautions ?? []).filter((caution) => applies(feed, caution))
    const warnings = [
      ...periodWarning(feed, context.settings.date),
      ...new Set(cautions.flatMap(({ text }) => text ?? [])),
      ...missingWarning(network, feed, cautions),
      ...unusedWarning(cautions),
    ]
    return network.feeds.length > 1 ? warnings.map((text) => `${feed.name}: ${text}`) : warnings
  })
}

/**
 * Gives a feed's service days on which a trip that is left out could be under way in the hours of the question. One
 * whose times are not known is taken to end as late as any of its feed, and no sooner than the night.
 */
function daysMet({
  router: { network },
  settings,
}: Context): (feed: number, hours: Caution['hours']) => Day[] {
  const { date, depart, window, maxDuration, objective } = settings
  const until = depart + (objective === 'latest' ? 0 : Math.min(window, LAST_SECOND)) + maxDuration
  const ends = network.feeds.map(() => END_OF_NIGHT)
  serviceEnds(network).forEach((end, service) => {
    const { feed } = network.services[service]
    ends[feed] = Math.max(ends[feed], end)
  })
  const longest = network.feeds
    .flatMap(({ cautions = [] }) => cautions)
    .reduce((most, { hours }) => Math.max(most, hours?.until ?? 0), Math.max(...ends))
  const days = daysStarting(network, date, depart - longest, until)
  return (feed, hours = { from: 0, until: ends[feed] }) =>
    days
      .filter(
        ({ dayShifts }) => dayShifts[feed] + hours.from <= until && dayShifts[feed] + hours.until >= depart,
      )
      .map(({ day }) => day)
}

function periodWarning(feed: FeedOfNetwork, date: Day): string[] {
  if (!feed.period || vouchesFor(feed, date)) return []
  return [
    `By feed_info.txt, the timetable is valid ${formatSpan(feed.period, isoDay)}. It may be wrong or incomplete on ${isoDay(date)}.`,
  ]
}

function missingWarning(network: Network, { firstRoute }: FeedOfNetwork, cautions: Caution[]): string[] {
  const missing = cautions.filter((caution) => caution.missing)
  if (missing.length === 0) return []
  const routes = missing.flatMap((caution) => caution.routes ?? []).map((route) => route + firstRoute)
  const causes = [...new Set(missing.map((caution) => caution.missing))].join('; ')
  const named =
    routes.length > 0
      ? ` on ${routesInWords(
          network,
          routes.sort((a, b) => a - b),
        )}`
      : ''
  return [`Some service${named} is left out, so journeys may be missing: ${causes}.`]
}

function unusedWarning(cautions: Caution[]): string[] {
  const unused = cautions.flatMap((caution) => caution.unused ?? [])
  if (unused.length === 0) return []
  const byFile = new Map<string, (string | null)[]>()
  for (const { file, column } of unused.slice(0, MOST_UNUSED_NAMED)) addTo(byFile, file, column)
  const named = [...byFile].map(([file, columns]) => (columns[0] ? `${file} (${columns.join(', ')})` : file))
  const rest = unused.length > MOST_UNUSED_NAMED ? ', and more that the import summary names' : ''
  return [`Data that could change this result is not used: ${named.join(', ')}${rest}.`]
}
