import { expect } from 'vitest'
import { Survey } from '../analysis/survey'
import { timesByFare } from '../analysis/typical'
import type { FareModel } from '../fares/model'
import { legsOf, ridesOf } from '../transit/legs'
import { type Network, networkOf } from '../transit/network'
import { Router, type TransitResult } from '../transit/router'
import { NEVER } from '../transit/search/bounds'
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
  expectOtherSearches(network, { from, to, settings, map }, model, wanted, `seed ${seed}`)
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

/** The corridor of a huge timetable, and the sweep to all places, must give what the plain query does. */
function expectOtherSearches(
  network: Network,
  { from, to, settings, map }: Omit<RandomCase, 'feeds'> & { map?: PlainMap },
  model: FareModel,
  wanted: ReturnType<typeof plainFrontier>,
  label: string,
) {
  const narrow = new Router(network, map && walkerOf(map), 0)
  expect(listed(network, narrow.route(from, to, settings, model)), `corridor, ${label}`).toEqual(wanted)

  const survey = new Survey(narrow, model, settings, [to])
  expect(survey.frontiers(from)[0], `sweep, ${label}`).toEqual(
    wanted.map(({ time, fare, count }) => ({ time, fare, count })),
  )
  expect(survey.points(from)[0], `sweep with no counts, ${label}`).toEqual(
    wanted.map(({ time, fare }) => ({ time, fare })),
  )

  const swept: { fare: number; times: Float64Array }[] = []
  survey.everyMinute(from)(0, (fare, times) => {
    const known = Float64Array.from(times, (time) => (time === NEVER ? Infinity : time))
    if (known.some((time, minute) => time < (swept.at(-1)?.times[minute] ?? Infinity)))
      swept.push({ fare, times: known })
  })
  expect(swept, `every minute, ${label}`).toEqual(
    timesByFare(narrow.everyMinute(from, to, settings, model).travelTimes()),
  )
}

/** Guards a property test against cases too thin to prove anything. */
export function expectVariety(frontiers: { count: bigint }[][]) {
  expect(frontiers.filter((points) => points.length > 1).length).toBeGreaterThan(frontiers.length / 25)
  expect(frontiers.filter((points) => points.some((point) => point.count > 1n)).length).toBeGreaterThan(
    frontiers.length / 10,
  )
}
