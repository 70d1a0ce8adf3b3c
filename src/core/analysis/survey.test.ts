import { describe, expect, it } from 'vitest'
import { BOARDINGS } from '../fares/boardings'
import { pricingOf } from '../fares/pricing'
import { Dice, sampled, seeds } from '../testing/dice'
import { grid, SETTINGS } from '../testing/feeds'
import { randomCase, randomFaresV1 } from '../testing/random-feeds'
import { networkOf } from '../transit/network'
import { Router } from '../transit/router'
import { Survey } from './survey'
import { percentileOf } from './typical'

function randomSurvey(seed: number) {
  const dice = new Dice(seed)
  const { feeds, from, to, settings } = randomCase(dice)
  for (const feed of feeds) feed.faresV1 = randomFaresV1(dice)
  const network = networkOf(feeds)
  const [router, { model }] = [new Router(network), pricingOf(network)]
  const places = [...network.stops.keys(), to, { lat: 0.001, lon: 0.005 }]
  return { dice, router, model, from, places, settings, survey: new Survey(router, model, settings, places) }
}

describe('one search for all destinations', () => {
  it('gives the frontiers and counts of single queries', () => {
    let tied = 0
    for (const seed of seeds(sampled(400))) {
      const { router, model, from, places, settings, survey } = randomSurvey(seed)
      for (const origin of [from, 1]) {
        const wanted = places.map((to) =>
          router
            .route(origin, to, settings, model)
            .points.map(({ time, fare, journeys }) => ({ time, fare, count: journeys.count })),
        )
        expect(survey.frontiers(origin), `seed ${seed}`).toEqual(wanted)
        tied += wanted.flat().filter((point) => point.count > 1n).length
      }
    }
    expect(tied).toBeGreaterThan(sampled(400))
  })

  it('gives the percentiles of a query for each minute', () => {
    let traded = 0
    for (const seed of seeds(sampled(250))) {
      const { dice, router, model, from, places, settings, survey } = randomSurvey(seed)
      const percent = dice.pick([1, 25, 50, 50, 90, 100])
      const typical = survey.typical(from, percent)
      places.forEach((to, index) => {
        const minutes = Array.from({ length: settings.window / 60 + 1 }, (_, minute) => {
          const depart = settings.depart + minute * 60
          const { points } = router.route(from, to, { ...settings, objective: 'earliest', depart }, model)
          return points.map(({ time, fare }) => ({ time: time - depart, fare }))
        })
        expect(router.everyMinute(from, to, settings, model).travelTimes(), `seed ${seed}`).toEqual(minutes)

        // A time and a fare are typical if enough minutes have a journey within both.
        const suffices = ({ time, fare }: { time: number; fare: number }) =>
          minutes.filter((points) => points.some((point) => point.time <= time && point.fare <= fare))
            .length *
            100 >=
          percent * minutes.length
        const fares = [...new Set(minutes.flat().map((point) => point.fare))]
        const times = [...new Set(minutes.flat().map((point) => point.time))].sort((a, b) => a - b)
        const wanted = times
          .flatMap((time) => fares.map((fare) => ({ time, fare })))
          .filter(
            ({ time, fare }) =>
              suffices({ time, fare }) &&
              !suffices({ time: time - 1, fare }) &&
              !suffices({ time, fare: fare - 1 }),
          )
        expect(typical[index], `seed ${seed}`).toEqual(wanted)
        traded += Number(wanted.length > 1)
      })
    }
    expect(traded).toBeGreaterThan(sampled(20))
  })

  it('counts beyond 2^53', () => {
    const header = Array.from({ length: 41 }, (_, stop) => `s${stop}`)
    const rows = header.slice(1).flatMap((_, stage) => {
      const row = header.map((_, stop) => (stop === stage || stop === stage + 1 ? `7:${stage + stop}` : '-'))
      return ['a', 'b', 'c'].map((route) => `${route} ${row.join(' ')}`)
    })
    const router = new Router(networkOf([grid([header.join(' '), ...rows].join('\n'))]))
    const frontiers = new Survey(router, BOARDINGS, { ...SETTINGS, maxRides: 40 }, [5, 40]).frontiers(0)
    expect(frontiers.map(([point]) => point.count)).toEqual([3n ** 5n, 3n ** 40n])
  })
})

it('takes percentiles by nearest rank', () => {
  const times = Float64Array.of(40, 10, Infinity, 20)
  expect([1, 25, 26, 50, 75, 76].map((percent) => percentileOf(times, percent))).toEqual([
    10,
    10,
    20,
    20,
    40,
    Infinity,
  ])
})
