import { expect, test } from 'vitest'
import { describeChange } from './describeChange'
import type { FareDesign } from './fares'
import type { Change } from './scenario'

const names = {
  route: (key) => ({ 'city:7': '7 (Old Town)' })[key],
  stop: (key) => ({ 'city:a': 'Quay', 'city:b': 'Mill' })[key],
}
const hours = { from: 7 * 3600, until: 25 * 3600, headway: 450 }
const flat = (amount) => ({ kind: 'flat', amount }) as const
const fares = (design: Partial<FareDesign>): Change => ({
  kind: 'fares',
  design: {
    currency: 'USD',
    routes: null,
    zones: { kind: 'feed' },
    price: flat('2'),
    byMode: [],
    byRoute: [],
    transfer: { discount: { kind: 'none' }, minutes: null, maxTransfers: null },
    cap: null,
    ...design,
  },
})

test.each<[Change, string]>([
  [{ kind: 'scale-fares', percent: -12.5 }, 'Lower all fares by 12.5%.'],
  [{ kind: 'close-stop', stop: 'city:a' }, 'Close Quay.'],
  [{ kind: 'remove-route', route: 'city:gone' }, 'Remove an unknown route.'],
  [{ kind: 'headway', route: 'city:+N1', ...hours }, 'Run route N1 every 7 min 30 s from 07:00 to 25:00.'],
  [
    { kind: 'pace', route: 'city:7', percent: -10, dwell: 0 },
    'Run route 7 (Old Town) 10% slower, standing 0 s at each stop.',
  ],
  [
    fares({ routes: ['city:7'], price: { kind: 'distance', base: '1', step: 500, perStep: '0.1' } }),
    'Charge $1.00 plus $0.10 for each 500 m on route 7 (Old Town).',
  ],
  [
    fares({
      byMode: [{ mode: 'ferry', price: flat('4.5') }],
      transfer: { discount: { kind: 'free' }, minutes: 90, maxTransfers: 1 },
      cap: '6',
    }),
    'Charge $2.00 a ride on all routes (ferry $4.50 a ride), with 1 free transfer within 90 min and a cap of $6.00.',
  ],
])('change %# is put in plain words', (change, sentence) => {
  expect(describeChange(change, names, 'en-US')).toBe(sentence)
})
