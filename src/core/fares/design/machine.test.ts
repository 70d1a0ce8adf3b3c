import { expect, it } from 'vitest'
import { Dice } from '../../testing/dice'
import { randomFareCase } from '../../testing/random-fares'
import { networkOf } from '../../transit/network'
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
