import fc from 'fast-check'
import { expect, it } from 'vitest'
import { differences, faresCompare, faresOf, longestTime, reachValues, tally, totalsWithin } from './reach'

const frontier = (...points) => points.map(([time, cost]) => ({ time, cost, count: '1' }))
const REACH = {
  frontiers: [frontier([600, '10.00'], [900, '2.50'], [2400, '0.00']), frontier([1200, '2.5']), []],
}

it('reads the least time within a fare, and the least fare within a time, bounds included', () => {
  expect(reachValues(REACH, 'time', {})).toEqual([600, 1200, null])
  expect(reachValues(REACH, 'time', { cost: '2.50' })).toEqual([900, 1200, null])
  expect(reachValues(REACH, 'time', { cost: '2.49', time: 1800 })).toEqual([null, null, null])
  expect(reachValues(REACH, 'fare', {})).toEqual([0, 2.5, null])
  expect(reachValues(REACH, 'fare', { time: 900 })).toEqual([2.5, null, null])
})

it('agrees with a scan of the points, whatever the budget', () => {
  const amounts = fc.uniqueArray(fc.nat(40), { minLength: 4, maxLength: 4 })
  fc.assert(
    fc.property(amounts, amounts, fc.nat(40), fc.nat(40), (times, costs, time, cost) => {
      costs.sort((a, b) => b - a)
      const points = times.sort((a, b) => a - b).map((each, index) => [each, costs[index]])
      const within = points.filter((point) => point[0] <= time && point[1] <= cost)
      const reach = { frontiers: [frontier(...points.map(([each, fare]) => [each, String(fare)]))] }
      for (const [side, measure] of ['time', 'fare'].entries()) {
        const least = within.length > 0 ? Math.min(...within.map((point) => point[side])) : null
        expect(reachValues(reach, measure, { time, cost: String(cost) })).toEqual([least])
      }
    }),
  )
})

it('tells changes from places that only one scenario reaches', () => {
  const changes = differences([0.3, 1, 0, null, 0, null], [0.1, 2, 0, 0, null, null])
  expect(changes).toEqual([-0.2, 1, 0, 'gained', 'lost', null])
  expect(tally(changes)).toEqual({ better: 1, worse: 1, same: 1, gained: 1, lost: 1 })
})

it('gives no total for a median of zones', () => {
  const places = [{ key: '1,1', id: 'A', name: 'A', lat: 1, lon: 1, outline: [] }]
  const opportunities = [
    { name: 'jobs', values: [5] },
    { name: 'median_income', values: [5], isRate: true as const },
  ]
  expect(totalsWithin({ places, opportunities }, [0]).map(({ name }) => name)).toEqual([null, 'jobs'])
})

it('sums the places and opportunities that have a value, zero included', () => {
  expect(
    totalsWithin({ places: [], opportunities: [{ name: 'jobs', values: [5, 7, 11] }] }, [0, null, 9]),
  ).toEqual([
    { name: null, within: 2, total: 3 },
    { name: 'jobs', within: 16, total: 23 },
  ])
})

it('finds the range of both sliders', () => {
  expect(faresOf([REACH])).toEqual(['0.00', '2.50', '10.00'])
  expect(longestTime([REACH])).toBe(2400)
})

it('compares fares only in the same unit', () => {
  const dollars = { costUnit: 'money', currency: 'USD' }
  expect(faresCompare([dollars, dollars])).toBe(true)
  expect(faresCompare([dollars, { costUnit: 'money', currency: 'BRL' }])).toBe(false)
  expect(faresCompare([{ costUnit: 'boardings', currency: null }, dollars])).toBe(false)
})
