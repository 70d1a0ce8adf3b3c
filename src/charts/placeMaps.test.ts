import { expect, it } from 'vitest'
import { formatShare, formatSigned, percentileName } from './figures'
import { accessibilityColoring, reachColoring } from './placeMaps'
import { rampColors } from './ramps'

/** Each place is a list of minutes and fares. */
const reach = (...places) => ({
  timeUnit: 'seconds',
  costUnit: 'money',
  currency: 'USD',
  frontiers: places.map((points) => points.map(([minutes, cost]) => ({ time: minutes * 60, cost }))),
})
const labelsOf = ({ values, scale }) => values.map((value) => scale.classes[scale.classOf(value)].label)
const color = (reaches, measure, budget = {}) => reachColoring(reaches, { measure, budget }, 'light', 'en-US')

const TODAY = reach(
  [[10, '2']],
  [
    [11, '4'],
    [38, '2'],
  ],
  [],
)

it('puts a time in the class that names it, and keeps the classes while the fare budget moves', () => {
  expect(labelsOf(color([TODAY], 'time'))).toEqual(['5 to 10 min', '10 to 15 min', 'Out of reach'])
  expect(labelsOf(color([TODAY], 'time', { cost: '2' }))[1]).toBe('35 to 40 min')
  expect(color([TODAY], 'time', { cost: '0' }).scale.classes).toEqual(color([TODAY], 'time').scale.classes)
  expect(color([TODAY], 'time', { time: 22 * 60 }).scale.classes.slice(-2)).toMatchObject([
    { label: '20 to 22 min', mark: 'solid' },
    { label: 'Out of reach', mark: 'hollow' },
  ])
})

it('leaves a few long times to an open class', () => {
  const times = reach(...[...Array(20).fill(14), 110].map((minutes) => [[minutes, '2']]))
  expect(labelsOf(color([times], 'time')).slice(-2)).toEqual(['12 to 14 min', 'Over 14 min'])
})

it('gives a few fares a class each, and many fares ranges', () => {
  expect(labelsOf(color([TODAY], 'fare', { time: 900 }))).toEqual(['$2.00', '$4.00', 'Out of reach'])
  const many = reach(...Array.from({ length: 12 }, (_, fare) => [[5, `${fare}.50`]]))
  expect(labelsOf(color([many], 'fare')).slice(1, 3)).toEqual(['Up to $2.00', '$2.00 to $4.00'])
})

it('keeps what is free apart from the lowest range of fares', () => {
  const many = reach(...Array.from({ length: 12 }, (_, fare) => [[5, `${fare}`]]))
  expect(labelsOf(color([many], 'fare')).slice(0, 4)).toEqual([
    '$0.00',
    'Over $0.00, up to $2.00',
    'Over $0.00, up to $2.00',
    '$2.00 to $4.00',
  ])
})

it('shows the change between two scenarios', () => {
  const before = reach([[30, '2']], [[30, '2']], [[30, '2']], [], [[30, '2']], [])
  const after = reach([[18, '2']], [[33, '2']], [[30, '2']], [[9, '2']], [], [])
  expect(labelsOf(color([before, after], 'time'))).toEqual([
    '10 to 15 min faster',
    'Up to 5 min slower',
    'No change',
    'Newly reachable',
    'No longer reachable',
    'Out of reach in both',
  ])
  expect(labelsOf(color([before, before], 'fare'))[0]).toBe('No change')
})

it('looks at times alone where the fares of two scenarios are in different units', () => {
  const unpriced = { ...TODAY, costUnit: 'boardings', currency: null }
  expect(color([unpriced, TODAY], 'fare', { cost: '1' })).toMatchObject({
    measure: 'time',
    values: [0, 0, null],
  })
})

it('colours access, with an open class for an outlying change', () => {
  const access = (...sides) => labelsOf(accessibilityColoring('jobs', sides, 'dark', 'en-US'))
  expect(access([0, 900, 7000])).toEqual(['None', 'Up to 1,000', '6,000 to 7,000'])
  expect(access([0, 0])).toEqual(['None', 'None'])
  const changes = access(Array(21).fill(50), [...Array(19).fill(40), 50, 9000])
  expect(changes.slice(-3)).toEqual(['5 to 10 fewer', 'No change', 'Over 10 more'])
})

it.each(['light', 'dark'])('orders the %s ramps by lightness alone', (theme) => {
  const lightness = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce(
      (sum, weight, at) => sum + weight * parseInt(hex.slice(1 + 2 * at, 3 + 2 * at), 16),
      0,
    )
  for (const [ramp, count] of [
    ['amount', 8],
    ['better', 3],
    ['worse', 3],
  ]) {
    const levels = rampColors(ramp, theme, count).map(lightness)
    const steps = levels.slice(1).map((level, at) => (level - levels[at]) * (theme === 'light' ? 1 : -1))
    expect(Math.min(...steps)).toBeGreaterThan(15)
  }
})

it('writes shares, signs and percentiles', () => {
  expect([0, 0.001, 0.5, 0.999, 1].map((share) => formatShare(share, 'en-US'))).toEqual([
    '0%',
    '<1%',
    '50%',
    '>99%',
    '100%',
  ])
  expect([-3, 0, 12].map((amount) => formatSigned(amount))).toEqual(['−3', '0', '+12'])
  expect([50, 1, 12, 83].map(percentileName)).toEqual([
    'Median',
    '1st percentile',
    '12th percentile',
    '83rd percentile',
  ])
})
