import { expect, test } from 'vitest'
import { grid, SETTINGS } from '../testing/feeds'
import { networkOf } from '../transit/network'
import { Router } from '../transit/router'
import { type FareDesign, flatDesign } from './design/design'
import { pricingOf } from './pricing'

test('a through ticket need not reach the destination when a ride under other fares follows', () => {
  const network = networkOf([
    grid(`
              A/1  B/1  C/2
      express 7:00 -    7:10
      bus     7:20 7:30 -
      shuttle -    7:40 7:50`),
  ])
  const zoned: FareDesign = {
    ...flatDesign('USD', '1'),
    routes: ['test:bus'],
    price: { kind: 'zones', pairs: [{ from: 'test:1', to: 'test:2', amount: '5' }], otherwise: '1' },
    transfer: { discount: { kind: 'through' }, minutes: null, maxTransfers: null },
  }
  const designs = [
    flatDesign('USD', '1.50'),
    zoned,
    { ...flatDesign('USD', '0.10'), routes: ['test:shuttle'] },
  ]
  const { points } = new Router(network).route(
    0,
    2,
    SETTINGS,
    pricingOf(network, {}, { structure: null, designs }).model,
  )
  expect(points.map(({ time, fare }) => [time / 60, fare])).toEqual([
    [10, 150],
    [30, 110],
  ])
})
