import { expect, it } from 'vitest'
import { unitFormat } from '../../../../shared/formatUnits'
import { verdictOn } from './verdict'

const format = unitFormat(
  { timeUnit: 'plain', costUnit: 'money', currency: 'USD', objective: 'fastest' },
  'en-US',
)
const points = [9, 6, 4, 1].map((cost, index) => ({ time: 10 * (index + 1), cost: String(cost) }))

it.each([
  [{}, true, '4 points are within it, from time 10 for $9.00 to time 40 for $1.00.'],
  [{ time: 30, cost: '6' }, true, 'Within it: time 20 for $6.00 or time 30 for $4.00.'],
  [
    { time: 25, cost: '5.5' },
    false,
    'To get there, allow 5 longer (time 30 for $4.00) or spend $0.50 more (time 20 for $6.00).',
  ],
  [{ time: 8 }, false, 'To get there, allow 2 longer (time 10 for $9.00).'],
  [{ time: 35, cost: '0' }, false, 'To get there, spend $4.00 more (time 30 for $4.00).'],
  [
    { time: 8, cost: '0' },
    false,
    'Both bounds must ease: the quickest is time 10 for $9.00, the cheapest time 40 for $1.00.',
  ],
])('puts the verdict on %j in words', (budget, met, words) => {
  const { isMet, phrases } = verdictOn(points, budget, format)
  expect([isMet, phrases.map((each) => (typeof each === 'string' ? each : each.text)).join('')]).toEqual([
    met,
    words,
  ])
})
