import { expect, it } from 'vitest'
import { rowsOf } from './rows'

const NAMES = ['Stop 10', 'São João', 'Stop 9', 'Abbey']
const COLUMNS = [{ value: (place) => [5, null, -Infinity, 7][place] }]

it('sorts by name or by a column, with missing values last', () => {
  expect(rowsOf(NAMES, COLUMNS, { column: null, descending: false }, '')).toEqual([3, 1, 2, 0])
  expect(rowsOf(NAMES, COLUMNS, { column: 0, descending: false }, '')).toEqual([2, 0, 3, 1])
  expect(rowsOf(NAMES, COLUMNS, { column: 0, descending: true }, '')).toEqual([3, 0, 2, 1])
})

it('finds names whatever their case and accents', () => {
  expect(rowsOf(NAMES, COLUMNS, { column: 0, descending: false }, ' sao JO')).toEqual([1])
})
