import { describe, it } from 'vitest'
import { expectAgreement, expectVariety } from '../testing/agreement'
import type { PlainRide } from '../testing/brute-force'
import { Dice, sampled, seeds } from '../testing/dice'
import { expectContract } from '../testing/fare-contract'
import { cents, DATE } from '../testing/feeds'
import { plainFare } from '../testing/plain-fares'
import {
  randomDesign,
  randomFareCase,
  randomFaresV2,
  randomRouteZones,
  randomStructure,
  randomTransferFares,
  randomVariedDesign,
} from '../testing/random-fares'
import { type NamedFeed, type Network, networkOf } from '../transit/network'
import { pricingOf, riderOptions } from './pricing'
import { type FareSetup, OWN_FARES } from './setup'

/** `faresFor` may put fares into the feeds too. */
function expectExact(count: number, faresFor: (dice: Dice, feeds: NamedFeed[]) => FareSetup) {
  const frontiers = seeds(sampled(count)).map((seed) => {
    const dice = new Dice(seed)
    const random = randomFareCase(dice)
    const setup = faresFor(dice, random.feeds)
    const { categories, media } = riderOptions(networkOf(random.feeds), setup)
    const choices = {
      date: DATE,
      missingFare: dice.pick(['0.50', '3', '3', '5']),
      riderCategory: dice.pick([undefined, ...categories])?.id,
      medium: dice.pick([undefined, undefined, ...media])?.id,
      tickets: dice.pick(['cheapest', 'through'] as const),
    }
    const modelOf = (network: Network) => pricingOf(network, choices, setup).model
    const price = (rides: PlainRide[]) => plainFare(rides, setup, choices, cents(choices.missingFare))
    expectContract(random, modelOf, price, dice, `seed ${seed}`)
    return expectAgreement(random, modelOf, price, seed)
  })
  expectVariety(frontiers)
}

describe('the search and the bounds of the machine agree with whole journeys priced plainly', () => {
  it('with Fares v1', () => {
    expectExact(900, (dice, feeds) => {
      for (const feed of feeds) feed.faresV1 = randomRouteZones(dice)
      return OWN_FARES
    })
  })

  it('with Fares v2', () => {
    expectExact(1000, (dice, feeds) => {
      for (const feed of feeds) feed.faresV2 = dice.pick([randomFaresV2, randomTransferFares])(dice, feed)
      return OWN_FARES
    })
  })

  it('with a fare structure', () => {
    expectExact(600, (dice, feeds) => ({ structure: randomStructure(dice, feeds), designs: [] }))
  })

  it('with designed fares', () => {
    expectExact(1000, (dice, feeds) => ({ structure: null, designs: [randomDesign(dice, feeds)] }))
  })

  it('with designed fares by agency, period, category and polygon', () => {
    expectExact(700, (dice, feeds) => ({ structure: null, designs: [randomVariedDesign(dice, feeds)] }))
  })

  it('with all kinds mixed', () => {
    expectExact(600, (dice, feeds) => {
      for (const feed of feeds) {
        feed.faresV1 = randomRouteZones(dice)
        if (dice.chance(0.5)) feed.faresV2 = randomFaresV2(dice, feed)
      }
      return {
        structure: dice.chance(0.3) ? randomStructure(dice, feeds) : null,
        designs: dice.list(0, 2, () => dice.pick([randomDesign, randomVariedDesign])(dice, feeds, 0.35)),
      }
    })
  })
})
