import { expect, test } from 'vitest'
import { fareDesignSchema } from '../../../shared/fares'
import { parseIsoDay } from '../../days'
import { Dice, sampled, seeds } from '../../testing/dice'
import { DATE } from '../../testing/feeds'
import { randomFareCase, randomVariedDesign } from '../../testing/random-fares'
import { networkOf } from '../../transit/network'
import { totalOf } from '../model'
import { percentOf } from '../money'
import { pricingOf } from '../pricing'
import { Clock } from './clock'
import { type FareDesign, flatDesign, type Period } from './design'
import { designFrom } from './from'
import { pricesFor, scaledDesign } from './variations'

const period = (name: string, days: number[], from: number, until: number): Period => ({
  name,
  days,
  hours: [{ from: from * 3600, until: until * 3600 }],
  fare: { kind: 'surcharge', amount: '0.50' },
})

test('periods go by the local clock on the day that it changes', () => {
  // The service day starts at 23:00 on Saturday, and 02:00 is skipped.
  const clock = new Clock([period('Night', [5], 23, 27)], parseIsoDay('2026-03-08'), 'America/New_York')
  expect([-1, 0, 3 * 3600 - 1, 3 * 3600].map((time) => clock.periodAt(time))).toEqual([0, 1, 1, 0])
  expect(clock.periodsBetween(0, 7200)).toEqual([1])
})

test('scaling reaches surcharges and passes, and percentages apply after it', () => {
  const design: FareDesign = {
    ...flatDesign('USD', '2'),
    periods: [period('Peak', [0], 6, 9)],
    categories: [{ name: 'Senior', fare: { kind: 'percent', percent: -50 } }],
    passes: [{ kind: 'pass', per: 'week', amount: '20' }],
  }
  const scaled = scaledDesign(design, (amount) => percentOf(amount, 110, 2))
  expect(pricesFor(scaled, scaled.categories[0], scaled.periods[0]).price).toEqual({
    kind: 'flat',
    amount: '1.38',
  })
  expect(scaled.passes[0].amount).toBe('22.00')
})

const bowTie = [
  [0, 0],
  [2, 2],
  [2, 0],
  [0, 2],
]
test.each([
  [{ periods: [period('Night', [6], 22, 31), period('Peak', [0], 6, 9)] }, 'overlap on Monday at 06:00'],
  [{ periods: [period('Peak', [], 6, 9)] }, 'at least one day'],
  [
    { zones: { kind: 'polygons', zones: [{ key: 'a', name: 'A', outline: [[bowTie]] }] } },
    'crosses itself at 1.0',
  ],
  [{ passes: [{ kind: 'cap', per: 'day', amount: '5', category: 'Youth' }] }, 'not a rider category'],
])('a design that cannot work is refused: %#', (parts, message) => {
  expect(fareDesignSchema.safeParse({ ...flatDesign('USD', '2'), ...parts }).error?.message).toContain(
    message,
  )
})

test('a design that starts from a varied one on some routes keeps the price of each of their rides', () => {
  for (const seed of seeds(sampled(200))) {
    const dice = new Dice(seed)
    const { feeds } = randomFareCase(dice)
    const network = networkOf(feeds)
    const varied = {
      ...randomVariedDesign(dice, feeds),
      cap: null,
      routes: [`${feeds[0].name}:${feeds[0].routes[0].id}`],
    }
    if (varied.periods.some(({ days }) => days.length === 0)) continue
    const setup = { structure: null, designs: [flatDesign('USD', '2'), varied] }
    const { design } = designFrom(network, setup)
    const times = [
      0,
      ...varied.periods.flatMap(({ hours }) => hours.flatMap(({ from, until }) => [from, until])),
    ]
    for (const riderCategory of [undefined, ...varied.categories.map(({ name }) => name)]) {
      const [was, is] = [setup, { structure: null, designs: [design] }].map((each) => {
        const { model } = pricingOf(network, { date: DATE, riderCategory }, each)
        return times.flatMap((time) =>
          [0, 1].map((route) =>
            totalOf(model.explain([{ parts: [{ route, stops: [0, 1] }], departure: time, arrival: time }])),
          ),
        )
      })
      expect(is, `seed ${seed}`).toEqual(was)
    }
  }
})
