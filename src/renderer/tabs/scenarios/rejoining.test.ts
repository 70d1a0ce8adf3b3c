import { expect, test } from 'vitest'
import type { Place } from '../../../shared/answer'
import { rejoining } from './rejoining'

/** A, B and C lie a kilometre apart, with a, b and c across the street. */
const stops = [...'ABCcba'].map(
  (key) =>
    ({ key, lat: 'abc'.indexOf(key.toLowerCase()) / 100, lon: key < 'a' ? 0 : 0.0002 }) as unknown as Place,
)
const orders = [
  [0, 1, 2],
  [3, 4, 5],
]

test.each([
  ['AC', 'AC'],
  ['Ac', 'AC'],
  ['ac', 'AC'],
  ['CB', 'cb'],
  ['Aa', undefined],
  ['AX', undefined],
])('a rerouting drawn through %s holds for %s', ([from, to], ends) => {
  expect(rejoining({ stops, orders }, from, to)?.join('')).toBe(ends)
})

test('a route that runs one way is not rejoined further back', () => {
  expect(rejoining({ stops, orders: orders.slice(0, 1) }, 'C', 'A')).toBeNull()
})
