import { expect, it } from 'vitest'
import { Survey } from '../analysis/survey'
import { SECONDS_PER_DAY } from '../days'
import { pricingOf } from '../fares/pricing'
import { listed } from '../testing/agreement'
import { Dice, sampled, seeds } from '../testing/dice'
import {
  randomDesign,
  randomFareCase,
  randomFaresV2,
  randomRouteZones,
  randomStructure,
  randomTransferFares,
} from '../testing/random-fares'
import { networkOf } from './network'
import { Router } from './router'

// The other property tests check the latest start against brute force, at times within the date.
it('finds the same latest starts where their hours lie before the date', () => {
  let answered = 0
  for (const seed of seeds(sampled(750))) {
    const dice = new Dice(seed)
    const { feeds, from, to, settings } = randomFareCase(dice)
    for (const feed of feeds) {
      feed.faresV1 = randomRouteZones(dice)
      if (dice.chance(0.4)) feed.faresV2 = dice.pick([randomFaresV2, randomTransferFares])(dice, feed)
    }
    const setup = {
      structure: dice.chance(0.2) ? randomStructure(dice, feeds) : null,
      designs: dice.chance(0.3) ? [randomDesign(dice, feeds)] : [],
    }
    const network = networkOf(feeds)
    const askedOn = (days: number, mostHops?: number) => {
      const [date, shift] = [settings.date + days, days * SECONDS_PER_DAY]
      const asked = { ...settings, objective: 'latest' as const, date, depart: settings.depart - shift }
      const { model } = pricingOf(network, { date, missingFare: '3' }, setup)
      const router = new Router(network, null, mostHops)
      const onFirstDate = ({ time, fare, count }: { time: number; fare: number; count: bigint }) => ({
        time: time + shift,
        fare,
        count,
      })
      const survey = new Survey(router, model, asked, [to])
      return {
        queried: listed(network, router.route(from, to, asked, model)).map(onFirstDate),
        swept: survey.frontiers(from)[0].map(onFirstDate),
        uncounted: survey.points(from)[0].map(({ time, fare }) => ({ time: time + shift, fare })),
      }
    }
    const wanted = askedOn(0)
    expect(wanted.swept, `seed ${seed}`).toEqual(wanted.queried)
    expect(askedOn(1, dice.pick([0, undefined])), `seed ${seed}`).toEqual(wanted)
    answered += Number(wanted.queried.length > 0)
  }
  expect(answered).toBeGreaterThan(sampled(250))
})
