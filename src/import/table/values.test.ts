import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isoDay } from '../../core/days'
import { plainClock, plainNumber } from './plain'
import { parseClock, parseDates, parseDecimal, parseFlag, parseInteger, parseNumber } from './values'

function expectReadings<T>(parse: (text: string) => T, readings: Record<string, T>) {
  expect(Object.fromEntries(Object.keys(readings).map((text) => [text, parse(text)]))).toEqual(readings)
}

test('numbers', () => {
  expectReadings(parseNumber, { '-82,401': -82.401, '1,234.5': 1234.5, '1.234,5': 1234.5, '1 234,5': 1234.5 })
  expectReadings(parseNumber, {
    '1E-3': 0.001,
    '−2': -2,
    '0x10': null,
    '1e999': null,
    '': null,
    '1,2,3': null,
  })
})

test('integers', () => {
  expectReadings((text) => parseInteger(text, ','), { '1.800': 1800, '1,000': 1 })
  expectReadings(parseInteger, { '3.0': 3, '007': 7, '7,200': 7200, '2,0': 2, '2.5': null, '-1': null })
})

test('exact decimals', () => {
  expectReadings(parseDecimal, { '1.25E+00': '1.25', '1e3': '1000', '1e99': null })
  expectReadings(parseDecimal, { '2.50': '2.50', '2,5': '2.5', '.5': '0.5', $2: '2', '4,80 €': '4.80' })
  expectReadings(parseDecimal, { '1,250.00': '1250.00', '-1': null, free: null, '.': null, '': null })
})

test('clock times', () => {
  expectReadings(parseClock, { '7:05': 25_500, '25:00:01': 90_001, '7:05:00.000': 25_500, '7:60': null })
  expectReadings(parseClock, { '12:30 AM': 1800, '12:30:00 p.m.': 45_000, '13:00 PM': null, '0.295': null })
})

test('dates', () => {
  const parse = (text: string) => parseDates(text).map(isoDay).join(' or ')
  for (const text of ['20260213', '2026-02-13', '2026/2/13', '13.02.2026', '13/02/2026', '2/13/2026 0:00']) {
    expect(parse(text)).toBe('2026-02-13')
  }
  expectReadings(parse, {
    '01/02/2026': '2026-02-01 or 2026-01-02',
    '2/2/2026': '2026-02-02',
    '20260230': '',
  })
})

test('flags', () => {
  expectReadings(parseFlag, { '1': true, '0.0': false, TRUE: true, no: false, '2': null })
})

test('reading from bytes gives what reading from text gives', () => {
  const text = fc.oneof(
    fc.stringMatching(/^-?\d{0,9}\.?\d{0,9}$/),
    fc.stringMatching(/^[\d.]{1,2}:\d\d:\d\d$/),
  )
  const agrees = fc.property(text, (written) => {
    const bytes = Buffer.from(written)
    expect(plainNumber(bytes, 0, bytes.length) ?? parseNumber(written)).toBe(parseNumber(written))
    expect(plainClock(bytes, 0, bytes.length) ?? parseClock(written)).toBe(parseClock(written))
  })
  fc.assert(agrees, { seed: 2, numRuns: 2000 })
})
