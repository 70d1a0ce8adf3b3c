import { expect, it } from 'vitest'
import { versionsAmong } from './versions'

const feed = (name, first) => ({
  name,
  kind: 'gtfs' as const,
  dates: { first, last: '2026-12-31' },
})
const SOURCES = [feed('autumn', '2026-09-01'), feed('rail', '2026-01-01'), feed('spring', '2026-03-01')]

it('offers each version of a feed with the other feeds, the oldest first', () => {
  expect(versionsAmong(SOURCES, [['autumn', 'spring']], undefined)).toEqual([
    { name: 'spring', feeds: ['rail', 'spring'] },
    { name: 'autumn', feeds: ['autumn', 'rail'] },
  ])
})

it('finds no versions once one is chosen', () => {
  expect(versionsAmong(SOURCES, [['autumn', 'spring']], ['rail', 'spring'])).toEqual([])
})
