import { describe, expect, it } from 'vitest'
import { BOARDINGS } from '../fares/boardings'
import { pricingOf } from '../fares/pricing'
import { expectAgreement, expectVariety } from '../testing/agreement'
import { allJourneys, plainFrontier } from '../testing/brute-force'
import { Dice, sampled, seeds } from '../testing/dice'
import { plainFareV1 } from '../testing/plain-fares-v1'
import { randomCase, randomFaresV1 } from '../testing/random-feeds'
import type { NamedFeed } from './network'

describe('the search agrees with brute force on frontiers, counts and journeys', () => {
  it('with no fare data', () => {
    expectVariety(
      seeds(sampled(600)).map((seed) =>
        expectAgreement(
          randomCase(new Dice(seed)),
          () => BOARDINGS,
          (rides) => rides.length,
          seed,
        ),
      ),
    )
  })

  it('with more rides than the bounds tell apart', () => {
    for (const seed of seeds(sampled(150))) {
      const { feeds, settings, ...places } = randomCase(new Dice(seed))
      const long = { ...settings, maxRides: 8, minChange: 60 }
      expectAgreement(
        { ...places, feeds: [{ ...feeds[0], transfers: [] }], from: 0, to: 1, settings: long },
        () => BOARDINGS,
        (rides) => rides.length,
        seed,
      )
    }
  })

  it('with Fares v1', () => {
    const frontiers = seeds(sampled(2000)).map((seed) => {
      const dice = new Dice(seed)
      const random = randomCase(dice)
      random.feeds.forEach(
        (feed, index) => (feed.faresV1 = index > 0 && dice.chance(0.3) ? [] : randomFaresV1(dice)),
      )
      const missingFare = dice.pick([undefined, undefined, '0.50', '5'])
      const highest = Math.max(
        ...random.feeds.flatMap((feed) => feed.faresV1.map((fare) => Number(fare.price))),
      )
      const cents = Number(missingFare ?? highest) * 100
      return expectAgreement(
        random,
        (network) => pricingOf(network, { missingFare }).model,
        (rides) => plainFareV1(rides, cents),
        seed,
      )
    })
    expectVariety(frontiers)
  })
})

describe('the random cases have answers that depend on', () => {
  const without: Record<string, (feed: NamedFeed) => Partial<NamedFeed>> = {
    blocks: ({ trips }) => ({ trips: { ...trips, blocks: trips.blocks.map(() => '') } }),
    'timed transfers': ({ transfers }) => ({
      transfers: transfers.map((rule) => (rule.type === 1 ? { ...rule, type: 0 } : rule)),
    }),
    'rows of type 5': ({ transfers }) => ({ transfers: transfers.filter(({ type }) => type !== 5) }),
    pathways: () => ({ pathways: [] }),
    'boarding areas': ({ pathways }) => ({ pathways: pathways.filter((way) => !way.boarding) }),
    'runs of earlier days': ({ patterns, trips }) => ({
      patterns: patterns.map((pattern, trip) =>
        trips.arrivals[trips.firstCall[trip]] > 2 * 86_400
          ? { ...pattern, bars: pattern.bars.map(() => 3) }
          : pattern,
      ),
    }),
  }
  it.each(Object.keys(without))('%s', { tags: 'long' }, (rule) => {
    const depends = (seed: number) => {
      const { feeds, from, to, settings } = randomCase(new Dice(seed))
      const answer = (of: NamedFeed[]) =>
        plainFrontier(allJourneys(of, from, to, settings), (rides) => rides.length, settings)
          .flatMap((point) => point.journeys)
          .join()
      return answer(feeds) !== answer(feeds.map((feed) => ({ ...feed, ...without[rule](feed) })))
    }
    let found = 0
    for (let seed = 0; seed < 600 && found < 3; seed++) if (depends(seed)) found++
    expect(found).toBe(3)
  })
})
