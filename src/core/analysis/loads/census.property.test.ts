import { describe, expect, it } from 'vitest'
import { BOARDINGS } from '../../fares/boardings'
import type { FareModel } from '../../fares/model'
import { pricingOf } from '../../fares/pricing'
import { UNWATCHED } from '../../task'
import { allJourneys, plainPoints, type PlainRide } from '../../testing/brute-force'
import { Dice, sampled, seeds } from '../../testing/dice'
import { plainFareV1 } from '../../testing/plain-fares-v1'
import { type RandomCase, randomCase, randomFaresV1 } from '../../testing/random-feeds'
import { type Network, networkOf } from '../../transit/network'
import { Router, type RoutingSettings } from '../../transit/router'
import { Step } from '../../transit/sweep/trail'
import type { Place } from '../../transit/walking'
import { Survey } from '../survey'
import { Census } from './census'
import { partsOf, partsOfCalls } from './parts'
import { ratioOf, WholeSums } from './wholes'

type Price = (rides: PlainRide[]) => number

function swept(
  network: Network,
  model: FareModel,
  settings: RoutingSettings,
  from: Place,
  to: Place[],
  kind: 'any' | 'rides-only',
) {
  const router = new Router(network)
  const period = router.period(settings)
  const parts = partsOf(network)
  const census = new Census(
    parts,
    partsOfCalls(network, parts, period.hours(UNWATCHED).runs, period.board(UNWATCHED)),
  )
  const stop = (index: number) =>
    `${network.feeds[network.stops[index].feed].name}/${network.stops[index].id}`
  const route = (index: number) =>
    `${network.feeds[network.routes[index].feed].name}/${network.routes[index].id}`
  const segments = parts.segments.map(({ from, to }) => `${stop(from)} ${stop(to)}`)
  const names = {
    route,
    segments,
    stops: network.stops.map((_, index) => stop(index)),
    links: parts.links.map((link) => `${route(link.route)} ${segments[link.segment]}`),
    routeStops: parts.routeStops.map((each) => `${route(each.route)} ${stop(each.stop)}`),
  }
  return { census, names, journeys: new Survey(router, model, settings, to, kind).journeys(from) }
}

const named = (names: string[], values: Iterable<number | bigint>) =>
  Object.fromEntries([...values].flatMap((value, at) => (value > 0 ? [[names[at], Number(value)]] : [])))

function add(sums: Record<string, number>, keys: Iterable<string>, amount: number) {
  for (const key of keys) sums[key] = (sums[key] ?? 0) + amount
}

/** What one listed journey uses, each time that it does. */
function usesOf(rides: PlainRide[]) {
  const legs = rides.map((ride) =>
    ride.map(({ run: { feed, route }, calls }) => {
      const stops = calls.map(({ stop }) => `${feed.name}/${stop.id}`)
      const segments = stops.slice(1).map((to, at) => `${stops[at]} ${to}`)
      return { route: `${feed.name}/${feed.routes[route].id}`, stops, segments }
    }),
  )
  return {
    routes: legs.flat().map(({ route }) => route),
    stops: legs.flat().flatMap(({ stops }) => stops),
    segments: legs.flat().flatMap(({ segments }) => segments),
    links: legs.flat().flatMap(({ route, segments }) => segments.map((segment) => `${route} ${segment}`)),
    boardings: legs.map(([{ route, stops }]) => `${route} ${stops[0]}`),
    alightings: legs.map((ride) => `${ride.at(-1)?.route} ${ride.at(-1)?.stops.at(-1)}`),
  }
}

function listed({ feeds, from, settings }: RandomCase, to: Place, price: Price, mayWalk: boolean) {
  const all = allJourneys(feeds, from, to, settings).filter(({ rides }) => mayWalk || rides.length > 0)
  return plainPoints(all, price, settings).map(({ time, fare, journeys }) => ({
    time,
    fare,
    journeys: journeys.map(usesOf),
  }))
}

function caseOf(seed: number) {
  const dice = new Dice(seed)
  const random = randomCase(dice)
  const hasFares = dice.chance(0.7)
  if (hasFares) for (const feed of random.feeds) feed.faresV1 = randomFaresV1(dice)
  const network = networkOf(random.feeds)
  const model = hasFares ? pricingOf(network, { missingFare: '0.50' }).model : BOARDINGS
  const price: Price = (rides) => (hasFares ? plainFareV1(rides, 50) : rides.length)
  const destinations = [random.to, ...dice.list(1, 2, () => dice.below(network.stops.length))]
  return { dice, random, network, model, price, destinations, decimals: hasFares ? 2 : 0 }
}

describe('a census agrees with a listing of all journeys', () => {
  it('on the counts of pairs, and on how many journeys use each stop, segment and link', () => {
    const seen = { options: 0, hanging: 0, free: 0, repeatedSegments: 0 }
    for (const seed of seeds(sampled(800))) {
      const { random, network, model, price, destinations } = caseOf(seed)
      const { census, names, journeys } = swept(
        network,
        model,
        random.settings,
        random.from,
        destinations,
        'any',
      )
      const { pairs, users } = census.count(journeys, UNWATCHED)
      const frontiers = destinations.map((to) => listed(random, to, price, true))
      const wanted = frontiers.map((points) => {
        const all = points.flatMap((point) => point.journeys)
        const options = points.flatMap((point) => [
          ...new Set(point.journeys.map(({ routes }) => routes.join())),
        ])
        const routes = [...new Set(all[0]?.routes)].filter((route) =>
          all.every((each) => each.routes.includes(route)),
        )
        if (options.length > points.length) seen.options++
        if (all.length > 1) seen[routes.length > 0 ? 'hanging' : 'free']++
        if (all.some(({ segments }) => new Set(segments).size < segments.length)) seen.repeatedSegments++
        return {
          points: points.length,
          journeys: BigInt(all.length),
          options: BigInt(options.length),
          routes: routes.sort(),
        }
      })
      expect(
        pairs.map((pair) => ({ ...pair, routes: pair.routes.map(names.route).sort() })),
        `seed ${seed}`,
      ).toEqual(wanted)
      for (const kind of ['stops', 'segments', 'links'] as const) {
        const sums = {}
        for (const point of frontiers.flat())
          for (const uses of point.journeys) add(sums, new Set(uses[kind]), 1)
        expect(named(names[kind], users[kind]), `${kind}, seed ${seed}`).toEqual(sums)
      }
    }
    for (const [what, cases] of Object.entries(seen)) expect(cases, what).toBeGreaterThan(1)
  })

  it('on loads, boardings and alightings', () => {
    const seen = { upgrades: 0, spread: 0 }
    for (const seed of seeds(sampled(800))) {
      const { dice, random, network, model, price, destinations, decimals } = caseOf(seed)
      random.settings.objective = 'fastest'
      const valueOfTime = dice.pick([0, 15, 30, 600])
      const trips = Float64Array.from(destinations, () => dice.pick([0, 1, 2.5, 700]))
      const { census, names, journeys } = swept(
        network,
        model,
        random.settings,
        random.from,
        destinations,
        'rides-only',
      )
      const flows = census.load(journeys, trips, valueOfTime, decimals)
      const wanted = { links: {}, boardings: {}, alightings: {} }
      destinations.forEach((to, index) => {
        const points = listed(random, to, price, false)
        const burden = ({ fare, time }: (typeof points)[number]) =>
          fare * 3600 + valueOfTime * 10 ** decimals * time
        const [chosen] = points.toSorted((a, b) => burden(a) - burden(b) || a.fare - b.fare)
        if (!chosen || trips[index] === 0) return
        if (chosen !== points.at(-1)) seen.upgrades++
        if (chosen.journeys.length > 1) seen.spread++
        for (const uses of chosen.journeys)
          for (const kind of ['links', 'boardings', 'alightings'] as const)
            add(wanted[kind], uses[kind], trips[index] / chosen.journeys.length)
      })
      const near = (sums: Record<string, number>) =>
        Object.fromEntries(Object.entries(sums).map(([key, sum]) => [key, expect.closeTo(sum, 8)]))
      expect(named(names.links, flows.loads), `seed ${seed}`).toEqual(near(wanted.links))
      expect(named(names.routeStops, flows.boardings), `seed ${seed}`).toEqual(near(wanted.boardings))
      expect(named(names.routeStops, flows.alightings), `seed ${seed}`).toEqual(near(wanted.alightings))
    }
    for (const [what, cases] of Object.entries(seen)) expect(cases, what).toBeGreaterThan(1)
  })
})

describe('counts past 2^53', () => {
  /** So many times over, any of three routes from stop 0 to stop 1. Route `r` has the calls `2r` and `2r + 1`. */
  function ladder(stages: number) {
    const rows = [[-1, -1, Step.None, 0]]
    for (let stage = 0; stage < stages; stage++) {
      const before = rows.length - 1
      const [a, b, c] = [0, 1, 2].map(
        (route) =>
          rows.push([before, -1, Step.Board, 2 * route], [rows.length, -1, Step.Hop, 2 * route + 1]) - 1,
      )
      rows.push([a, b, Step.None, 0], [rows.length, c, Step.None, 0])
    }
    const [predecessor, sibling, step, call] = [0, 1, 2, 3].map((at) =>
      Int32Array.from(rows, (row) => row[at]),
    )
    const zeros = new Int32Array(rows.length)
    const graph = { size: rows.length, predecessor, sibling, step, call, time: zeros, start: zeros }
    const parts = {
      stops: 2,
      segments: [{ from: 0, to: 1, pattern: 0, call: 0 }],
      links: [0, 1, 2].map((route) => ({ route, segment: 0 })),
      routeStops: [0, 1, 2].flatMap((route) => [0, 1].map((stop) => ({ route, stop }))),
      ofPatterns: [],
    }
    const census = new Census(parts, {
      route: Int32Array.of(0, 0, 1, 1, 2, 2),
      stop: Int32Array.of(0, 1, 0, 1, 0, 1),
      routeStop: Int32Array.of(0, 1, 2, 3, 4, 5),
      link: Int32Array.of(-1, 0, -1, 1, -1, 2),
      segment: Int32Array.of(-1, 0, -1, 0, -1, 0),
    })
    return { census, journeys: { graph, frontiers: [[{ time: 1, fare: 1, label: rows.length - 1 }]] } }
  }

  it.each([40, 700])('are exact over %i stages of three routes', (stages) => {
    const { census, journeys } = ladder(stages)
    const [all, avoiding] = [3n ** BigInt(stages), 2n ** BigInt(stages)]
    expect(census.count(journeys, UNWATCHED)).toEqual({
      pairs: [{ points: 1, journeys: all, options: all, routes: [] }],
      users: { stops: [all, all], segments: [all], links: [0, 1, 2].map(() => all - avoiding) },
    })
    for (const load of census.load(journeys, Float64Array.of(6), 0, 2).loads)
      expect(load).toBeCloseTo(2 * stages, 8)
  })

  it('are exact in sums over origins', () => {
    const sums = new WholeSums(1)
    for (const row of [[2n ** 70n], ...[0, 1, 2].map(() => Float64Array.of(2 ** 53 - 1))]) sums.add(row)
    expect(sums.at(0)).toBe(2n ** 70n + 3n * (2n ** 53n - 1n))
    expect(ratioOf(10n ** 400n, 4n * 10n ** 400n)).toBe(0.25)
  })
})
