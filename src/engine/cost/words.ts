import type { Supply } from '../../core/analysis/cost/supply'
import { LONGEST_WAIT, TERMINAL_METRES } from '../../core/analysis/cost/vehicles'
import { DAYS_IN_YEAR, type Year } from '../../core/analysis/cost/year'
import { isoDay } from '../../core/days'
import type { Mode } from '../../core/transit/modes'
import type { NamedFeed } from '../../core/transit/network'
import type { CostTerms, SideCost } from '../../shared/cost'
import { MODE_NAMES } from '../../shared/describeChange'
import { formatServiceTime, formatShare } from '../../shared/format'
import { versionsAmong } from '../timetable/versions'

/** What one side's figures for a feed rest on. */
export interface FeedBasis {
  /** As imported. */
  feed: NamedFeed
  year: Year
  fleets: Map<Mode, Supply>
}

/** A feed whose runs all start within so many seconds is likely to be an extract. */
const SHORT_DAY = 6 * 3600
const MOST_NAMED = 5

function yearInWords({ feed, year: { first, last } }: FeedBasis): string {
  const dates = `${isoDay(first)} to ${isoDay(last)}`
  const rest = DAYS_IN_YEAR - (last - first + 1)
  return rest === 0
    ? `A year of "${feed.name}" is its service from ${dates}.`
    : `"${feed.name}" has full service from ${dates}. Each of the other ${rest} days of a year is taken for a usual day of its weekday, with no holidays or seasons.`
}

export function methodInWords({ blocks, layover, rates, currency }: CostTerms, bases: FeedBasis[]): string[] {
  const rate = (amount: string): string => [amount, currency].filter(Boolean).join(' ')
  return [
    `Vehicle-hours are the time of all runs and the layovers between them. A wait of over ${LONGEST_WAIT / 60} minutes, empty running and spare vehicles are not counted.`,
    `${blocks ? "Vehicles follow the feed's blocks. After a run that has none, or that a scenario adds or retimes," : "The feed's blocks are not used. After each run"} a vehicle waits at least ${layover}% of the run's time, and then takes the next run of its route from within ${TERMINAL_METRES} m.`,
    "The peak is the most vehicles in service at once, for each feed and mode, on the year's busiest day. Routes peak at different times, so theirs add up to more.",
    ...new Set(bases.map(yearInWords)),
    ...rates.map(({ mode, hour, km, vehicle }) => {
      const name = mode ? MODE_NAMES[mode] : rates.length > 1 ? 'Other modes' : 'All modes'
      return `${name}: ${rate(hour)} a vehicle-hour, ${rate(km)} a vehicle-kilometre, and ${rate(vehicle)} a year for each vehicle at the peak.`
    }),
    ...(rates.some(({ vehicle }) => Number(vehicle) > 0)
      ? [`A day bears 1/${DAYS_IN_YEAR} of the yearly cost of the vehicles.`]
      : []),
  ]
}

function feedWarnings({ feed, year, fleets }: FeedBasis): string[] {
  const { name, trips, frequencies, area, cautions = [] } = feed
  const sum = (figure: keyof Supply): number =>
    [...fleets.values()].reduce((total, each) => total + each[figure], 0)
  const straight = sum('metres') > 0 ? sum('straightMetres') / sum('metres') : 1
  const starts = trips.ids.map((_, trip) => trips.departures[trips.firstCall[trip]]).sort((a, b) => a - b)
  const [earliest, latest] = [starts[0], starts[starts.length - 1]]
  return [
    straight > 0.01 &&
      `${straight > 0.999 ? 'All' : straight > 0.5 ? 'Most' : `About ${formatShare(Math.round(straight * 100) / 100, 'en')}`} of the kilometres of "${name}" are straight lines between stops, for lack of shapes, so they are too low.`,
    frequencies.length === 0 &&
      latest - earliest < SHORT_DAY &&
      `All runs of "${name}" start between ${formatServiceTime(earliest)} and ${formatServiceTime(latest)}. If it leaves out the rest of the day, so do these figures.`,
    year.last - year.first < 6 &&
      `"${name}" covers less than a week. The weekdays that it lacks count as having no service.`,
    area !== undefined && `"${name}" was cut to an area, so only the trips that call there are counted.`,
    cautions.some(({ missing }) => missing) &&
      `Some service of "${name}" could not be imported, and is not counted. The import summary says which.`,
  ].filter((text) => typeof text === 'string')
}

export function warningsOf({ rates }: CostTerms, sides: SideCost[], bases: FeedBasis[][]): string[] {
  const modes = new Set(bases.flat().flatMap(({ fleets }) => [...fleets.keys()]))
  const unrated = [...modes].filter((mode) => !rates.some((each) => [mode, null].includes(each.mode)))
  const first = new Map(sides[0].routes.map(({ route, basis }) => [route.key, basis]))
  const unlike = new Set(
    sides.flatMap(({ routes }) =>
      routes
        .filter(({ route, basis }) => (first.get(route.key) ?? basis) !== basis)
        .map(({ route }) => route.name),
    ),
  )
  const named = [...unlike].slice(0, MOST_NAMED).join(', ') + (unlike.size > MOST_NAMED ? ' and others' : '')
  const warnings = [
    ...(rates.length > 0 && unrated.length > 0
      ? [`There is no total cost, since these modes have no rates: ${unrated.join(', ')}.`]
      : []),
    ...(unlike.size > 0
      ? [
          `Vehicles follow the feed's blocks on one side and are estimated on another for ${unlike.size > 1 ? 'the routes' : 'route'} ${named}, which may account for part of the change. To estimate both alike, switch blocks off.`,
        ]
      : []),
    ...bases.flatMap((side) =>
      versionsAmong(side.map(({ feed }) => feed)).map(
        ([a, b]) =>
          `"${a.name}" and "${b.name}" look like two versions of one timetable, and a year of each is counted. Choose one of the feeds.`,
      ),
    ),
    ...new Map(
      bases
        .flat()
        .toReversed()
        .map((basis) => [basis.feed, feedWarnings(basis)]),
    ).values(),
  ]
  return [...new Set(warnings.flat())]
}
