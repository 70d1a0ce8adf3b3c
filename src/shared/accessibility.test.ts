import fc from 'fast-check'
import { expect, it } from 'vitest'
import {
  changesOf,
  defaultOpportunity,
  defaultWeight,
  gainsAndLosses,
  summarize,
  weightsOf,
} from './accessibility'

const named = (...names) => names.map((name) => ({ name }))

it('gives the figures of a list that has each resident once', () => {
  const origins = fc.array(fc.tuple(fc.nat(5), fc.nat(6)), { minLength: 1, maxLength: 12 })
  fc.assert(
    fc.property(origins, (rows) => {
      const residents = rows.flatMap(([value, people]) => Array(people).fill(value)).sort((a, b) => a - b)
      const count = residents.length
      const summary = summarize(...[0, 1].map((column) => rows.map((row) => row[column])))
      expect(summary).toEqual(
        count === 0
          ? null
          : {
              weight: count,
              mean: residents.reduce((sum, value) => sum + value) / count,
              median: residents[Math.ceil(count / 2) - 1],
              withNone: residents.filter((value) => value === 0).length / count,
            },
      )
    }),
  )
})

it('says who gains and who loses', () => {
  const changes = changesOf([10, 10, 10, 0.1 + 0.2, 10], [14, 20, 4, 0.3, 10])
  expect(gainsAndLosses(changes, [20, 10, 0, 50, 20])).toEqual({
    gain: { places: 2, weight: 30, share: 0.3, meanChange: 6 },
    lose: { places: 1, weight: 0, share: 0, meanChange: 0 },
    same: { places: 2, weight: 70, share: 0.7, meanChange: 0 },
  })
})

it('weighs by residents and looks for jobs, where the columns say so', () => {
  expect(defaultWeight(named('jobs', 'POP_2020'))).toBe('POP_2020')
  expect(defaultWeight(named('jobs', 'popcorn'))).toBeNull()
  expect(defaultOpportunity({ reached: named('population', 'schools', 'jobs', 'places') })).toBe('jobs')
  expect(defaultOpportunity({ reached: named('population', 'schools', 'places') })).toBe('schools')
  expect(defaultOpportunity({ reached: named('places') })).toBe('places')
})

it('weighs places the same without a column, and a negative amount as nothing', () => {
  const origins = { places: [{}, {}], opportunities: [{ name: 'population', values: [4, -9] }] }
  expect(weightsOf(origins, 'population')).toEqual([4, 0])
  expect(weightsOf(origins, null)).toEqual([1, 1])
})
