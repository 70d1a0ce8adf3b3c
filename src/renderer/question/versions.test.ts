import { expect, it } from 'vitest'
import { versionsAmong } from './versions'

const feed = (name, publisher, first) => ({
  name,
  kind: 'gtfs' as const,
  publishers: [publisher],
  dates: { first, last: '2026-12-31' },
})
const SOURCES = [
  feed('autumn', 'City Buses', '2026-09-01'),
  feed('rail', 'Railways', '2026-01-01'),
  feed('spring', 'City Buses', '2026-03-01'),
]

it('offers each version of a feed with the other agencies, the oldest first', () => {
  expect(versionsAmong(SOURCES, undefined)).toEqual([
    { name: 'spring', feeds: ['rail', 'spring'] },
    { name: 'autumn', feeds: ['autumn', 'rail'] },
  ])
})

it('finds no versions once one is chosen', () => {
  expect(versionsAmong(SOURCES, ['rail', 'spring'])).toEqual([])
})
