import { expect, it } from 'vitest'
import { exportExtent } from './extent'

const points = (...counts) => counts.map((count) => ({ count: String(count), exact: true }))

it('says when an export is cut', () => {
  expect(exportExtent(points(3, 5), 5, 'en')).toBe('8 journeys')
  expect(exportExtent(points(3, 5000), 5, 'en')).toBe('the first 8 of 5,003 journeys')
  expect(exportExtent([{ count: '3', exact: false }], 5, 'en')).toBe('the first 3 of at least 3 journeys')
})
