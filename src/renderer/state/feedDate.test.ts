import { expect, it } from 'vitest'
import { dateForFeeds } from './feedDate'

const CALENDAR = { first: '2026-05-30', runs: [90, 0, 10, 40, 40] }
const JUNE = [{ dates: { first: '2026-06-01', last: '2026-06-03' } }]

it('keeps a date that the feeds cover', () => {
  expect(dateForFeeds('2026-06-01', JUNE, CALENDAR)).toBe('2026-06-01')
})

it('moves any other to their busiest day, if they have one', () => {
  expect(dateForFeeds('2026-05-30', JUNE, CALENDAR)).toBe('2026-06-02')
  expect(dateForFeeds('2026-05-30', [{ dates: null }], CALENDAR)).toBe('2026-05-30')
})
