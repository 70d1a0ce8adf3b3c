import { describe, expect, it } from 'vitest'
import {
  formatClock,
  formatDate,
  formatDistance,
  formatDuration,
  formatJourneyCount,
  formatRoughDuration,
  formatServiceTime,
  formatShortJourneyCount,
  formatShare,
  localizeDates,
  parseClock,
  parseCount,
  parseDecimal,
  totalOf,
} from './format'

describe('times', () => {
  it('writes durations exactly, or to the minute', () => {
    expect([0, 45, 1509, 3600, 3903].map(formatDuration)).toEqual([
      '0 min',
      '45 s',
      '25 min 9 s',
      '1 h',
      '1 h 5 min 3 s',
    ])
    expect([45, 1509, 3590].map(formatRoughDuration)).toEqual(['45 s', '25 min', '1 h'])
  })

  it('marks clock times on another day', () => {
    expect(formatClock(25_530)).toBe('07:05')
    expect(formatClock(25_530, 'second')).toBe('07:05:30')
    expect(formatClock(90_600)).toBe('01:10 +1')
    expect(formatClock(-600)).toBe('23:50 −1')
    expect(formatServiceTime(90_600)).toBe('25:10')
  })

  it.each([
    ['7', '07:00'],
    ['730', '07:30'],
    ['1730', '17:30'],
    [' 7.30 PM ', '19:30'],
    ['12am', '00:00'],
    ['25:10', '25:10'],
  ])('reads "%s" as %s', (text, time) => {
    expect(formatServiceTime(parseClock(text))).toBe(time)
  })

  it.each(['', 'noon', '7:60', '48:00', '13 pm', '-1'])('refuses "%s"', (text) => {
    expect(parseClock(text)).toBeNull()
  })
})

describe('counts', () => {
  it('keeps every digit', () => {
    expect(formatJourneyCount({ count: '1', exact: true }, 'en')).toBe('1 journey')
    expect(formatJourneyCount({ count: '9007199254740993', exact: true }, 'en')).toBe(
      '9,007,199,254,740,993 journeys',
    )
  })

  it('never shows a bound as a count', () => {
    const total = totalOf([
      { count: '1000', exact: false },
      { count: '2', exact: true },
    ])
    expect(formatJourneyCount(total, 'de')).toBe('at least 1.002 journeys')
    expect(formatShortJourneyCount({ count: '1999999999999', exact: false }, 'en')).toBe(
      'at least 1.9 × 10¹² journeys',
    )
  })

  it('shortens only huge counts', () => {
    expect(formatShortJourneyCount({ count: '123456', exact: true }, 'en')).toBe('123,456 journeys')
    expect(formatShortJourneyCount({ count: String(2n ** 300n), exact: true }, 'en')).toBe(
      'about 2.0 × 10⁹⁰ journeys',
    )
  })
})

it('writes dates and distances in the locale', () => {
  expect(formatDate('2018-07-11', 'weekday', 'en-US')).toBe('Wed, Jul 11, 2018')
  expect(formatDate('2018-07-11', 'bare', 'de')).toBe('11. Juli 2018')
  expect([80.4, 999.6, 1240].map((metres) => formatDistance(metres, 'de'))).toEqual([
    '80 m',
    '1 km',
    '1,2 km',
  ])
})

it('writes the dates of a sentence in the locale, and leaves names alone', () => {
  expect(localizeDates('From 2026-06-01 to 2026-06-30.', 'en-GB')).toBe('From 1 Jun 2026 to 30 Jun 2026.')
  const names = 'city-2026-06-01, 2026-06-01.zip, "2026-06-01" and 1234-56-78'
  expect(localizeDates(names)).toBe(names)
})

it('rounds no share to none or to all', () => {
  expect([1e-9, 1 / 3, 0.99999, 1].map((share) => formatShare(share, 'en-US'))).toEqual([
    'under 0.1%',
    '33.3%',
    'over 99.9%',
    '100%',
  ])
})

it('reads decimals, and whole numbers of any size', () => {
  expect(['2,50', ' .5', '-1', '1e3', ''].map(parseDecimal)).toEqual(['2.50', '0.5', null, null, null])
  expect(parseCount((2n ** 300n).toLocaleString('en'))).toBe(2n ** 300n)
  expect(['1 000', '1.5', '-3', ''].map(parseCount)).toEqual([1000n, null, null, null])
})
