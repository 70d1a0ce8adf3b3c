import { DateTime } from 'luxon'
import { expect, it } from 'vitest'
import { isoDay, parseIsoDay } from './days'
import { dayStart } from './transit/calendar'

it.each([
  ['UTC', '2024-01-01'],
  ['America/New_York', '2018-03-11'],
  ['America/New_York', '2018-11-04'],
  ['America/New_York', '1880-06-01'],
  ['America/St_Johns', '2024-03-10'],
  ['America/Sao_Paulo', '2018-11-04'],
  ['Europe/London', '2024-10-27'],
  ['Asia/Kathmandu', '2024-01-01'],
  ['Australia/Lord_Howe', '2024-10-06'],
  ['Pacific/Auckland', '2024-04-07'],
  ['Pacific/Auckland', '2024-09-29'],
  ['Pacific/Apia', '2011-12-30'],
])('starts service days in %s around %s as Luxon does', (zone, date) => {
  for (const day of [-2, -1, 0, 1, 2].map((shift) => Number(parseIsoDay(date)) + shift))
    expect(dayStart(day, zone)).toBe(
      DateTime.fromISO(`${isoDay(day)}T12:00`, { zone }).toSeconds() - 12 * 3600,
    )
})
