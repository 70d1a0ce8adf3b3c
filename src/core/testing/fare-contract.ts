import { expect } from 'vitest'
import type { FareMachine, FareModel, FareState } from '../fares/model'
import { networkOf } from '../transit/network'
import { allJourneys, type PlainRide } from './brute-force'
import type { Dice } from './dice'
import type { RandomCase } from './random-feeds'

/**
 * Checks a machine's fares, floors and excesses on journeys of every kind, which the search meets only where they
 * come near the frontier. Each is checked for every prefix, both aboard and off the vehicle.
 */
export function expectContract(
  { feeds, from, to, settings }: RandomCase,
  modelOf: (network: ReturnType<typeof networkOf>) => FareModel,
  price: (rides: PlainRide[]) => number,
  dice: Dice,
  label: string,
) {
  const network = networkOf(feeds)
  const { depart, window, maxDuration } = settings
  const stops = feeds.flatMap((feed) => feed.stops)
  const all = allJourneys(feeds, from, to, settings).filter(({ rides }) => rides.length > 0)
  const ends = [
    ...new Set(
      all.flatMap(({ rides }) =>
        rides
          .flat()
          .flatMap(({ calls }) => calls)
          .slice(-1)
          .map(({ stop }) => stops.indexOf(stop)),
      ),
    ),
  ]
  const routeOf = (run: PlainRide[number]['run']) =>
    network.feeds[feeds.indexOf(run.feed)].firstRoute + run.route
  const runs = [...new Set(all.flatMap(({ rides }) => rides.flat().map(({ run }) => run)))]
  const seams = all
    .flatMap(({ rides }) => rides)
    .flatMap((ride) =>
      ride.slice(1).map(({ run, calls: [first] }, at) => {
        const last = ride[at].calls[ride[at].calls.length - 1]
        return {
          fromRun: runs.indexOf(ride[at].run),
          fromRoute: routeOf(ride[at].run),
          fromStop: stops.indexOf(last.stop),
          arrival: last.arrival,
          run: runs.indexOf(run),
          route: routeOf(run),
          stop: stops.indexOf(first.stop),
          departure: first.departure,
        }
      }),
    )
  const machine = modelOf(network).machine({
    longest: maxDuration,
    earliest: dice.pick([depart, depart, undefined]),
    latest: depart + window + maxDuration,
    ends,
    seams,
  })

  /** Journeys that go on alike from some moment, with their state at that moment. */
  const futures = new Map<string, { state: FareState; fare: number; rides: number }[]>()
  for (const { rides } of dice.some(all, 150 / all.length)) {
    const fare = price(rides)
    const events = rides.flatMap((ride, index) =>
      ride.flatMap(({ run, calls }, part) =>
        calls.map(({ stop, arrival, departure }, call) => ({
          ride: index,
          route: routeOf(run),
          stop: stops.indexOf(stop),
          time: call === 0 ? departure : arrival,
          move: call > 0 ? 'call' : part > 0 ? 'stay' : 'board',
          leaves: part === ride.length - 1 && call === calls.length - 1,
        })),
      ),
    )
    let state = machine.start
    events.forEach((event, index) => {
      const left = rides.length - 1 - event.ride
      const check = (moment: string) => {
        for (let further = 0; further <= left; further++)
          if (!(machine.floor(state, further) <= fare)) expect.fail(`floor, ${label}`)
        const key = JSON.stringify([
          moment,
          events.slice(index + 1).map(({ ride, ...rest }) => [ride - event.ride, rest]),
        ])
        futures.set(key, [...(futures.get(key) ?? []), { state, fare, rides: left }])
      }
      state = advance(machine, state, event, events[index - 1])
      check(
        `${event.route} ${event.stop} ${(event.leaves || events[index + 1].move === 'stay') && event.time}`,
      )
      if (!event.leaves) return
      state = machine.leave(state, event.stop, event.time)
      check('off')
    })
    if (machine.fare(state) !== fare) expect(machine.fare(state), `fare, ${label}`).toBe(fare)
  }

  for (const group of futures.values()) {
    const distinct = [...new Map(group.map((entry) => [entry.state, entry])).values()]
    for (const a of distinct) {
      for (const b of distinct) {
        for (const rides of [b.rides, b.rides + 2])
          if (a !== b && !(a.fare - b.fare <= machine.excess(a.state, b.state, rides)))
            expect.fail(`excess, ${label}`)
      }
    }
  }
}

interface Event {
  move: string
  route: number
  stop: number
  time: number
}

function advance(machine: FareMachine, state: FareState, { move, route, stop, time }: Event, last: Event) {
  if (move === 'board') return machine.board(state, route, stop, time)
  if (move === 'call') return machine.call(state, stop)
  const ending = { fromRoute: last.route, fromStop: last.stop, arrival: last.time }
  return machine.stay(state, { ...ending, route, stop, departure: time })
}
