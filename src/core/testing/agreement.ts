import { expect } from 'vitest'
import type { FareModel } from '../fares/model'
import { legsOf, ridesOf } from '../transit/legs'
import { type Network, networkOf } from '../transit/network'
import { Router, type TransitResult } from '../transit/router'
import { allJourneys, plainFrontier, type PlainRide } from './brute-force'
import { type PlainMap, PlainStreets } from './plain-streets'
import type { RandomCase } from './random-feeds'
import { walkerOf } from './random-streets'

/** A result in the form of `plainFrontier`. */
export function listed(network: Network, { points, timetable }: TransitResult) {
  return points.map(({ time, fare, journeys }) => {
    const texts = [...journeys.list()].map((steps) =>
      legsOf(network, timetable, steps)
        .map(({ run, departure, firstCall, stops, seated }) => {
          const feed = network.feeds[network.routes[run.route].feed].name
          return `${seated ? '=' : ' '}${feed}/${network.trips.ids[run.trip]}@${departure}:${firstCall}+${stops.length}`
        })
        .join('')
        .trim(),
    )
    return { time, fare, count: journeys.count, journeys: texts.sort() }
  })
}

/** Checks the search against brute force, and the fare's explanation against both. Gives the points. */
export function expectAgreement(
  { feeds, from, to, settings, map }: RandomCase & { map?: PlainMap },
  modelOf: (network: Network) => FareModel,
  price: (rides: PlainRide[]) => number,
  seed: number,
) {
  const network = networkOf(feeds)
  const model = modelOf(network)
  const result = new Router(network, map && walkerOf(map)).route(from, to, settings, model)
  const wanted = plainFrontier(
    allJourneys(feeds, from, to, settings, map && new PlainStreets(map)),
    price,
    settings,
  )
  expect(listed(network, result), `seed ${seed}`).toEqual(wanted)
  for (const { fare, journeys } of result.points) {
    for (const steps of journeys.list()) {
      const charges = model.explain(ridesOf(legsOf(network, result.timetable, steps)))
      expect(
        charges.reduce((sum, charge) => sum + charge.amount, 0),
        `explanation, seed ${seed}`,
      ).toBe(fare)
    }
  }
  return wanted
}

/** Guards a property test against cases too thin to prove anything. */
export function expectVariety(frontiers: { count: bigint }[][]) {
  expect(frontiers.filter((points) => points.length > 1).length).toBeGreaterThan(frontiers.length / 25)
  expect(frontiers.filter((points) => points.some((point) => point.count > 1n)).length).toBeGreaterThan(
    frontiers.length / 10,
  )
}
