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
    (fare.zonePairs?.some(([from, to]) => ['', zones[0]].includes(from) && ['', zones.at(-1)].includes(to)) ??
      true) &&
    (!fare.contains || sorted(fare.contains) === sorted(zones))
  )
}

/** The fare in cents, by trying every way to cut the rides into tickets. */
export function plainFareV1(rides: PlainRide[], missingFare: number): number {
  if (rides.length === 0) return 0
  const totals = rides.map((_, index) => {
    const fares = rides[0][0].run.feed.faresV1.filter((fare) => covers(fare, rides.slice(0, index + 1)))
    const price =
      fares.length === 0 && index === 0
        ? missingFare
        : Math.min(...fares.map((fare) => Math.round(Number(fare.price) * 100)))
    return price + plainFareV1(rides.slice(index + 1), missingFare)
  })
  return Math.min(...totals)
}
