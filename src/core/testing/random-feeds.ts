import { type FareV1, NONE, type Pathway, type Stop, type TransferRule } from '../transit/feed'
import type { NamedFeed } from '../transit/network'
import type { RoutingSettings } from '../transit/router'
import type { Place } from '../transit/walking'
import type { Dice } from './dice'
import { DATE, fare, feedOf, route, SETTINGS, type TestTrip, transfer } from './feeds'

export const ZONES = ['', 'x', 'y', 'z']
const ROUTES = [0, 1, 2]

/** Most stops lie on a grid of 222 m, and times on whole minutes, so that ties are common. */
const position = (dice: Dice) => ({
  lat: dice.below(3) * 0.002,
  lon: dice.below(6) * 0.002 + (dice.chance(0.1) ? 0.0003 : 0),
})

function randomStops(dice: Dice): Stop[] {
  const count = dice.between(4, 6)
  const stops = dice.list(count, count, (index) => ({
    id: `s${index}`,
    name: `s${index}`,
    position: dice.chance(0.05) ? null : position(dice),
    isStation: false,
    station: index === 0 || dice.chance(0.15) ? count : NONE,
    zone: dice.pick(ZONES),
  }))
  return [...stops, { ...stops[0], id: 'station', isStation: true, station: NONE, zone: '' }]
}

function randomTrips(dice: Dice, stops: number, from: number): TestTrip[] {
  const hops = dice.pick([
    [0, 0, 60],
    [0, 60, 120],
    [60, 120, 240],
  ])
  const blocks = dice.pick([0, 0.3, 0.6])
  let before: TestTrip | undefined
  return dice.list(7, 16, (index) => {
    // Most trips head up the list of stops, as most questions do, so that journeys of several rides compete.
    let stop = dice.below(stops - 1) - 1
    let time = from + (stop + 1 + dice.below(7)) * 90
    time -= time % 60
    // Some go on from the trip before, or nearly do. Others come between two trips of a block.
    const end = dice.chance(blocks) ? before?.calls.at(-1) : undefined
    if (end) time = end.arrival + dice.pick([-60, 0, 0, 0, 0, 60, 120])
    const block = end
      ? before?.block
      : dice.chance(0.1)
        ? ''
        : `b${dice.chance(0.1) ? dice.below(index + 1) : index}`
    return (before = {
      block,
      route: dice.pick(ROUTES),
      service: dice.chance(0.85) ? 0 : 1,
      calls: dice.list(2, 4, (call) => {
        const arrival = (time += end && call === 0 ? 0 : dice.pick(hops))
        const departure = (time += dice.pick([0, 0, 0, 60]))
        stop = dice.chance(0.15) ? dice.below(stops) : (stop + dice.pick([1, 1, 1, 2])) % stops
        if (end && call === 0 && dice.chance(0.75)) stop = end.stop
        return {
          stop,
          arrival,
          departure,
          bars: dice.chance(0.1) ? dice.between(1, 3) : 0,
        }
      }),
    })
  })
}

/** The same calls, written as those of a run that began two or three days before. */
function begunEarlier(dice: Dice, trip: TestTrip): TestTrip {
  const shift = dice.between(2, 3) * 86_400
  const calls = trip.calls.map((call) => ({
    ...call,
    arrival: call.arrival + shift,
    departure: call.departure + shift,
  }))
  return { ...trip, calls }
}

/** Between the stops and three nodes, of which the first two are boarding areas. `nodes` is the index of the first. */
function randomPathways(dice: Dice, nodes: number): Pathway[] {
  if (dice.chance(0.6)) return []
  const end = () => (dice.chance(0.6) ? dice.below(nodes - 1) : nodes + dice.below(3))
  const back = (way: Pathway) => ({ ...way, from: way.to, to: way.from })
  const ties = [nodes, nodes + 1].map((to): Pathway => ({
    from: dice.below(nodes - 1),
    to,
    seconds: 0,
    metres: 0,
    boarding: true,
  }))
  const ways = dice.list(2, 7, () => ({
    from: end(),
    to: end(),
    seconds: dice.pick([null, null, 0, 60, 240]),
    metres: dice.pick([75, 76, 300]),
  }))
  return [...ways, ...dice.some(ways).map(back), ...ties, ...ties.map(back)]
}

function randomTransfers(dice: Dice, stops: number, trips: TestTrip[]): TransferRule[] {
  const maybe = (count: number) => (dice.chance(0.25) ? dice.below(count) : NONE)
  const rules = dice.list(0, 6, () => {
    const fromStop = dice.below(stops)
    return transfer({
      type: dice.pick([0, 1, 1, 2, 2, 3, 3, 5] as const),
      seconds: dice.pick([0, 60, 180]),
      fromStop,
      toStop: dice.chance(0.5) ? fromStop : dice.below(stops),
      fromRoute: maybe(ROUTES.length),
      toRoute: maybe(ROUTES.length),
      fromTrip: maybe(trips.length),
      toTrip: maybe(trips.length),
    })
  })
  const starts = trips.map(({ calls }) => calls[0].departure)
  const seated = dice
    .list(0, dice.pick([0, 8]), () =>
      transfer({ type: 4, fromTrip: dice.below(trips.length), toTrip: dice.below(trips.length) }),
    )
    .filter(({ fromTrip, toTrip }) => starts[fromTrip] < starts[toTrip])
  const notSeated = dice
    .some([...trips.keys()].slice(1), dice.pick([0, 0.6]))
    .map((toTrip) => transfer({ type: 5, fromTrip: toTrip - 1, toTrip }))
  // Rows for pairs of stops that follow each other, which journeys often use.
  const timed = dice
    .some([...Array(stops - 1).keys()], dice.pick([0, 0, 0.7]))
    .map((fromStop) => transfer({ type: 1, fromStop, toStop: fromStop + dice.below(2) }))
  return [...seated, ...notSeated, ...rules, ...timed]
}

export function randomFaresV1(dice: Dice): FareV1[] {
  const zoned = dice.pick([0, 0.4, 0.9])
  return dice.list(1, 6, (index) =>
    fare(dice.pick(['0', '1', '1', '1.50', '2', '3']), {
      id: `f${index}`,
      transfers: dice.pick([0, 1, 2, null, null]),
      transferDuration: dice.pick([null, null, 120, 300, 9000]),
      agency: dice.chance(0.15) ? dice.below(2) : null,
      routes: dice.chance(0.4) ? dice.some(ROUTES, 0.6) : null,
      zonePairs: dice.chance(zoned) ? dice.list(1, 4, () => [dice.pick(ZONES), dice.pick(ZONES)]) : null,
      contains: dice.chance(zoned / 3)
        ? [...new Set(dice.list(1, 3, () => dice.pick(ZONES.slice(1))))]
        : null,
    }),
  )
}

export interface RandomCase {
  feeds: NamedFeed[]
  from: Place
  to: Place
  settings: RoutingSettings
}

/** A small network with no fares, and a question about it. Some run across midnight. */
export function randomCase(dice: Dice): RandomCase {
  const atMidnight = dice.chance(0.2)
  const first = atMidnight ? 86_400 - 420 : 7 * 3600
  const feeds = dice.list(1, dice.pick([1, 1, 2]), (index) => {
    const stops = randomStops(dice)
    const trips = randomTrips(dice, stops.length - 1, first)
    const early = atMidnight ? 0 : dice.pick([0, 0, 0.3])
    return feedOf(
      trips.map((trip) => (dice.chance(early) ? begunEarlier(dice, trip) : trip)),
      {
        name: `feed${index}`,
        stops,
        routes: ROUTES.map((index) => route(`r${index}`, index % 2)),
        services: [
          { id: 'daily', weekdays: 127, first: DATE - 9, last: DATE + 9, added: [], removed: [] },
          {
            id: 'odd',
            weekdays: 0,
            first: 0,
            last: 0,
            added: dice.some([DATE - 3, DATE - 2, DATE - 1, DATE]),
            removed: [],
          },
        ],
        frequencies: dice
          .list(0, 1, () => ({
            trip: dice.below(trips.length),
            start: first,
            end: first + 600,
            headway: dice.pick([200, 240, 300]),
            exact: false,
          }))
          .filter(() => trips.length < 12),
        transfers: randomTransfers(dice, stops.length, trips),
        pathways: randomPathways(dice, stops.length),
      },
    )
  })
  for (const feed of feeds) {
    feed.transfers = feed.transfers.filter(
      (rule) =>
        rule.type !== 4 ||
        !feed.frequencies.some(({ trip }) => trip === rule.fromTrip || trip === rule.toTrip),
    )
  }
  const place = () =>
    dice.chance(0.2) ? position(dice) : dice.below(feeds.reduce((sum, feed) => sum + feed.stops.length, 0))
  const settings: RoutingSettings = {
    ...SETTINGS,
    objective: dice.pick(['fastest', 'earliest', 'latest'] as const),
    ties: dice.pick(['fewest-rides', 'all'] as const),
    depart: atMidnight && dice.chance(0.5) ? 0 : first + dice.below(3) * 60,
    window: dice.pick([0, 300, 900, 900]),
    maxRides: dice.pick([1, 2, 3, 3, 3, 4, 4]),
    maxDuration: dice.pick([480, 900, 1800, 1800]),
    maxAccess: dice.pick([0, 0, 0, 250]),
    maxTransferWalk: dice.pick([0, 250]),
    minChange: dice.pick([0, 60]),
    walkSpeed: dice.pick([4.5, 18]),
    staySeated: dice.chance(0.85) ? 'blocks' : 'rows',
  }
  const along = dice.chance(0.75)
  return { feeds, from: along ? 0 : place(), to: along ? feeds[0].stops.length - 2 : place(), settings }
}
