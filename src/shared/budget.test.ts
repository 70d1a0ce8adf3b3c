import { expect, it } from 'vitest'
import { compareDecimals, judgeBudget } from './budget'

const points = [
  { time: 10, cost: '5.00' },
  { time: 20, cost: '3.00' },
  { time: 30, cost: '1.00' },
]

it('includes both bounds of a budget', () => {
  expect(judgeBudget(points, { time: 20, cost: '3' })).toEqual({ within: [1], inTime: 1, affordable: 1 })
  expect(judgeBudget(points, { time: 19, cost: '2.99' })).toEqual({ within: [], inTime: 0, affordable: 2 })
  expect(judgeBudget(points, { cost: '0.5' })).toEqual({ within: [], inTime: 2, affordable: null })
})

it('compares decimals exactly', () => {
  expect(compareDecimals('0.30000000000000000001', '0.3')).toBe(1)
  expect(compareDecimals('-0.5', '0')).toBe(-1)
  expect(compareDecimals('10', '10.00')).toBe(0)
})
