import { expect, it } from 'vitest'
import { periodNamed, wrongDayWarning } from './ridershipPeriod'

it.each([
  ['Avg Weekday OD', 'trips', 'weekday'],
  ['', 'avg_saturday', 'Saturday'],
  ['Sheet1', 'DailyRiders', 'day'],
  ['', 'month_total', 'month'],
  ['Total Trips OD', 'trips', undefined],
  ['', 'weekday_total', undefined],
  ['AM peak', 'weekday', undefined],
  ['', 'weekday_0800', undefined],
  ['Saturday', 'weekday', undefined],
])('the sheet %j and the column %j count over a %s', (sheet, column, period) => {
  expect(periodNamed(sheet, column)).toBe(period)
})

it('warns of trips that are priced on another kind of day', () => {
  expect(wrongDayWarning('Saturday', '2018-06-13')).toContain('of a Saturday, but are priced on')
  expect(wrongDayWarning('Saturday', '2018-06-16')).toBe(false)
  expect(wrongDayWarning('month', '2018-06-16')).toBe(false)
})
