import { expect, it } from 'vitest'
import { type Digest, whatMoved } from './comparison'

const frontier = (...points: [number, string, number][]): Digest => ({
  timeUnit: 'seconds',
  costUnit: 'money',
  currency: 'USD',
  points: points.map(([time, cost, count]) => ({ time, cost, count: String(count), exact: true })),
})

const before = frontier([600, '5.00', 1], [1800, '2.00', 3])

it('tells points gained, lost and kept', () => {
  expect(whatMoved(before, frontier([900, '3.00', 2], [1800, '2.0', 6]))).toEqual({
    sameUnits: true,
    fastest: { before: 600, after: 900 },
    cheapest: { before: '2.00', after: '2.0' },
    journeys: { before: '4', after: '8' },
    gained: [0],
    lost: [0],
    kept: [{ before: 1, after: 1 }],
    verdict: 'mixed',
  })
})

it('judges the whole frontier', () => {
  const afters = [
    before,
    frontier([600, '2.00', 1]),
    frontier([1800, '2.00', 3]),
    frontier(),
    { ...before, currency: 'EUR' },
  ]
  expect(afters.map((after) => whatMoved(before, after).verdict)).toEqual([
    'same',
    'better',
    'worse',
    'worse',
    'incomparable',
  ])
})
