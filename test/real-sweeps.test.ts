import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { Survey } from '../src/core/analysis/survey'
import { percentileOf, timesByFare } from '../src/core/analysis/typical'
import { parseIsoDay } from '../src/core/days'
import { pricingOf } from '../src/core/fares/pricing'
import { Random } from '../src/core/random'
import { UNWATCHED } from '../src/core/task'
import { SETTINGS } from '../src/core/testing/feeds'
import { networkOf } from '../src/core/transit/network'
import { Router } from '../src/core/transit/router'
import { rereadSource } from '../src/import'
import { hasSharedFeeds, SHARED_FEEDS } from './support/program'

async function city(files: string[], day: string) {
  const sources = []
  for (const file of files)
    sources.push(await rereadSource(file, readFileSync(join(SHARED_FEEDS, file)), UNWATCHED))
  const network = networkOf(
    sources.filter(({ kind }) => kind === 'gtfs').map(({ feed, fileName }) => ({ ...feed, name: fileName })),
  )
  const structure = sources.find(({ kind }) => kind === 'fares')?.structure ?? null
  const date = parseIsoDay(day)
  return { network, date, model: pricingOf(network, { date }, { structure, designs: [] }).model }
}

describe.skipIf(!hasSharedFeeds)(
  'a sweep of a public feed gives what single searches give',
  { tags: 'long' },
  () => {
    it.each([
      [['hart.zip'], '2018-07-11', 7],
      [['bart.zip'], '2018-07-11', 8],
      [['trimet-2routes.zip'], '2021-10-20', 7],
      [['cairns.zip'], '2014-06-04', 8],
      [['spo.zip'], '2019-05-13', 8],
      [['poa_eptc.zip', 'poa_trensurb.zip', 'fares_poa.zip'], '2019-05-13', 13],
    ])('%s', async (files, day, hour) => {
      const { network, date, model } = await city(files, day)
      const settings = { ...SETTINGS, date, depart: hour * 3600, window: 1800, maxRides: 3 }
      const [router, random, served] = [new Router(network), new Random(1), [...network.served]]
      const stops = (count: number) =>
        Array.from({ length: count }, () => served[random.below(served.length)])
      const places = stops(8)
      const survey = new Survey(router, model, settings, places)
      let answered = 0
      for (const origin of stops(3)) {
        const wanted = places.map((to) =>
          router
            .route(origin, to, settings, model)
            .points.map(({ time, fare, journeys }) => ({ time, fare, count: journeys.count })),
        )
        expect(survey.frontiers(origin)).toEqual(wanted)
        expect(survey.points(origin)).toEqual(
          wanted.map((points) => points.map(({ time, fare }) => ({ time, fare }))),
        )
        answered += wanted.filter((points) => points.length > 0).length

        const medians = places.map((to) =>
          timesByFare(router.everyMinute(origin, to, settings, model).travelTimes())
            .map(({ fare, times }) => ({ fare, time: percentileOf(times, 50) }))
            .filter(({ time }, index, all) => time < (all[index - 1]?.time ?? Infinity))
            .reverse(),
        )
        expect(survey.typical(origin, 50)).toEqual(medians)
      }
      expect(answered).toBeGreaterThan(2)
    })
  },
)
