import type { FareV1 } from '../transit/feed'
import { callsOf, type PlainRide } from './brute-force'

function covers(fare: FareV1, rides: PlainRide[]) {
  const { feed } = rides[0][0].run
  const runs = rides.flat().map((part) => part.run)
  const zones = rides.flatMap(callsOf).map((call) => call.stop.zone)
  const boardings = rides.map((ride) => callsOf(ride)[0].departure)
  const sorted = (names: string[]) => [...new Set(names)].filter(Boolean).sort().join()
  return (
    runs.every((run) => run.feed === feed) &&
    rides.length - 1 <= (fare.transfers ?? Infinity) &&
    boardings[rides.length - 1] - boardings[0] <= (fare.transferDuration ?? Infinity) &&
    runs.every((run) => fare.agency === null || feed.routes[run.route].agency === fare.agency) &&
    runs.every((run) => fare.routes?.includes(run.route) ?? true) &&
    runs.every((run) => {
      const rows = (fare.zonePairs ?? []).filter(([, , route = run.route]) => route === run.route)
      return (
        rows.length === 0 ||
        rows.some(([from, to]) => ['', zones[0]].includes(from) && ['', zones.at(-1)].includes(to))
      )
    }) &&
    (!fare.contains || sorted(fare.contains) === sorted(zones))
  )
}

/** Infinity where no ticket covers the rides. */
function oneTicket(rides: PlainRide[]) {
  const fares = rides[0][0].run.feed.faresV1.filter((fare) => covers(fare, rides))
  return Math.min(...fares.map((fare) => Math.round(Number(fare.price) * 100)))
}

/** The rides that a seated ride is priced as. */
function pricedAs(ride: PlainRide): PlainRide[] {
  if (ride.length === 0) return []
  const end = ride.findLastIndex((_, at) => at === 0 || oneTicket([ride.slice(0, at + 1)]) < Infinity) + 1
  return [ride.slice(0, end), ...pricedAs(ride.slice(end))]
}

function cheapestCover(rides: PlainRide[], missingFare: number): number {
  if (rides.length === 0) return 0
  const totals = rides.map((_, index) => {
    const ticket = oneTicket(rides.slice(0, index + 1))
    const price = ticket === Infinity && index === 0 ? missingFare : ticket
    return price + cheapestCover(rides.slice(index + 1), missingFare)
  })
  return Math.min(...totals)
}

/** The fare in cents, by trying every way to cut the rides into tickets. */
export function plainFareV1(seated: PlainRide[], missingFare: number, tickets = 'cheapest'): number {
  const rides = seated.flatMap(pricedAs)
  const through = tickets === 'through' && rides.length > 0 ? oneTicket(rides) : Infinity
  return through < Infinity ? through : cheapestCover(rides, missingFare)
}
