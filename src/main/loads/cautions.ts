import { addTo } from '../../core/arrays'
import type { Loads, LoadsSide } from '../../shared/loads'
import { formatTrips, LEFT_OUT_WORDS, type LeftOutReason } from '../../shared/ridership'
import { otherWarnings, shortfallsOf, type Warned } from '../../shared/shortfalls'
import type { Demand } from './trips'

export function ridershipOf({ table, valueOfTime }: Demand): NonNullable<Loads['ridership']> {
  const byReason = new Map<LeftOutReason, number[]>()
  for (const { reason, trips } of table.leftOut) addTo(byReason, reason, trips)
  const leftOut = [...byReason].map(([reason, rows]) => ({
    reason,
    trips: rows.reduce((sum, trips) => sum + trips),
    rows: rows.length,
  }))
  return { ...table.basis, valueOfTime, leftOut }
}

function unservedInWords({ trips }: LoadsSide): string[] {
  if (!trips || trips.unserved === 0) return []
  const [{ from, to }] = trips.largestUnserved
  return [
    `${formatTrips(trips.unserved, 'en')} trips have no journey, and load nothing. The row from ${from} to ${to} has the most.`,
  ]
}

/** What holds for only one side names it. */
export function cautionsOf(sides: LoadsSide[], ofInputs: string[]): Warned {
  const own = sides.map((side) => [...unservedInWords(side), ...otherWarnings([side])])
  const ofSides = [...new Set(own.flat())].map((warning) => {
    const holders = sides.filter((_, side) => own[side].includes(warning))
    return holders.length === sides.length ? warning : `${holders[0].name}: ${warning}`
  })
  const shortfalls = shortfallsOf(sides)
  const warnings = [...new Set([...shortfalls.map(({ message }) => message), ...ofInputs, ...ofSides])]
  return { warnings, ...(shortfalls.length > 0 && { shortfalls }) }
}

export function assumptionsOf({
  places,
  ridership,
  sides,
}: Pick<Loads, 'places' | 'ridership' | 'sides'>): string[] {
  const [{ currency, costUnit }] = sides
  const counts = [
    places === null
      ? 'Counts cover every pair of stops, each way, with no first or last walk. From a platform or side of a street that faces the wrong way, a journey rides out and back, unless a station joins the two.'
      : `Counts cover every pair of places of "${places}", each way. Walking all the way is a journey that uses no stop.`,
    'Each efficient journey counts once, so a pair with many tied journeys weighs more in a share than a pair with one. Shares are not demand.',
    'A pair hangs on a route if every one of its efficient journeys rides that route. A slower or dearer journey may do without it.',
  ]
  if (!ridership) return counts
  const { description, valueOfTime, leftOut } = ridership
  const unit = costUnit === 'boardings' ? 'boardings' : (currency ?? 'fare units')
  return [
    ...counts,
    'The searches are exact. Which journeys riders take is a model.',
    description,
    ...leftOut
      .filter(({ trips }) => trips > 0)
      .map(
        ({ reason, trips }) => `${formatTrips(trips, 'en')} trips ${LEFT_OUT_WORDS[reason]} are left out.`,
      ),
    valueOfTime > 0
      ? `Riders take the point with the least fare plus time, at ${valueOfTime} ${unit} an hour.`
      : 'Riders take the cheapest point, however slow: time is given no value.',
    "All trips of a row leave at the best departure of its window, and spread evenly over that point's journeys. Frequency and room on board play no part, and loads are for the table's whole period.",
    'Trips between two stops have no first or last walk, and nobody in the table walks all the way.',
    ...(sides.length > 1
      ? ['Both sides carry the same trips: nobody rides more or less because of a change.']
      : []),
  ]
}
