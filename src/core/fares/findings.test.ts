import { expect, it } from 'vitest'
import { Dice, sampled, seeds } from '../testing/dice'
import { DATE } from '../testing/feeds'
import { randomFareCase, randomRouteZones } from '../testing/random-fares'
import { networkOf } from '../transit/network'
import { findingsOf } from './findings'
import { pricingOf } from './pricing'
import { OWN_FARES } from './setup'

it('finds the same at a few calls as at all, where fares depend on routes alone', () => {
  let splits = 0
  for (const seed of seeds(sampled(500))) {
    const dice = new Dice(seed)
    const [feed] = randomFareCase(dice).feeds
    const blind = { zonePairs: null, contains: null, transferDuration: null, agency: null }
    const [any] = randomRouteZones(dice)
    if (!any) continue
    feed.faresV1 = [null, ...feed.routes.map((_, route) => [route])].map((routes) => ({
      ...any,
      ...blind,
      routes,
      price: dice.pick(routes ? ['1', '2'] : ['2', '5']),
      transfers: dice.pick([0, 1, null]),
    }))
    const network = networkOf([feed])
    const { model } = pricingOf(
      network,
      { date: DATE, tickets: dice.pick(['cheapest', 'through']) },
      OWN_FARES,
    )
    const rides = dice.list(1, 2, () => ({
      parts: dice.list(1, 3, () => ({
        route: dice.below(network.routes.length),
        stops: dice.list(2, 6, () => dice.below(network.stops.length)),
      })),
      departure: 0,
      arrival: 600,
    }))
    const all = findingsOf(network, { ...model, byRoutesAlone: false }, rides)
    expect(findingsOf(network, model, rides), `seed ${seed}`).toEqual(all)
    splits += Number(model.byRoutesAlone === true && all.some(({ kind }) => kind === 'could-split'))
  }
  expect(splits).toBeGreaterThan(5)
})
