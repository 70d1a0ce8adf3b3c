import { expect, it } from 'vitest'
import { expectAgreement } from '../../testing/agreement'
import { Dice } from '../../testing/dice'
import { DATE, grid, SETTINGS } from '../../testing/feeds'
import { plainFare } from '../../testing/plain-fares'
import { randomFareCase } from '../../testing/random-fares'
import { networkOf } from '../../transit/network'
import { pricingOf } from '../pricing'
import { designedFares } from '.'
import { type FareDesign, flatDesign } from './design'

const design: FareDesign = {
  ...flatDesign('USD', '2'),
  price: { kind: 'distance', base: '1', step: 1000, perStep: '0.10' },
  transfer: { discount: { kind: 'difference' }, minutes: 10, maxTransfers: null },
}

it.each([
  ['a second ticket cannot win', 60, 600, 200, 0],
  ['a second ticket can be cheaper', 60, 600, 201, Infinity],
  ['a second ticket can be quicker', 60, 601, 200, Infinity],
  ['the other ticket lasts longer, and can win with no second', -60, 600, 101, Infinity],
  ['the other ticket lasts longer, and cannot win', -60, 600, 100, 0],
])('bounds the excess of a ticket where %s', (_, later, time, cost, excess) => {
  const network = networkOf(randomFareCase(new Dice(1)).feeds)
  const model = designedFares(network, design, [0], { decimals: 2, missingFare: 0 })
  const machine = model.machine({ longest: 7200, latest: 7200, seams: [] })
  const [a, b] = [100 + later, 100].map((at) => machine.leave(machine.board(machine.start, 0, 0, at), 0, 200))
  machine.competeWith?.([{ time, cost }])
  expect(machine.excess(a, b, 2)).toBe(excess)
})

it('keeps the rider whose ticket runs out in time to buy the next on a cheaper route', () => {
  const feed = grid(`
          A    B    C    D    E
    bus   7:00 7:15 -    -    -
    bus   7:10 7:15 -    -    -
    on    -    7:20 7:25 -    -
    train -    -    7:35 7:45 -
    last  -    -    -    7:50 8:00`)
  const fares: FareDesign = {
    ...flatDesign('USD', '2'),
    byRoute: [{ route: 'test:train', price: { kind: 'flat', amount: '1' } }],
    transfer: { discount: { kind: 'free' }, minutes: 30, maxTransfers: null },
  }
  const setup = { structure: null, designs: [fares] }
  const points = expectAgreement(
    { feeds: [feed], from: 0, to: 4, settings: SETTINGS },
    (network) => pricingOf(network, {}, setup).model,
    (rides) => plainFare(rides, setup, { date: DATE }, 0),
    0,
  )
  expect(points.map(({ time, fare }) => [time / 60, fare])).toEqual([
    [50, 400],
    [60, 300],
  ])
})
