import { expect, it } from 'vitest'
import { reachColoring } from '../../charts/placeMaps'
import { totalsWithin } from '../../shared/reach'
import { reachFindings } from './reach-findings'
import { spreadOf } from './reach-parts'

it('compares reach on the streets by kilometres', () => {
  const lengths = [2, 30, 400]
  const reaches = [
    [600, 600, 0],
    [300, 600, 900],
  ].map((times) => ({
    timeUnit: 'seconds',
    costUnit: 'money',
    currency: 'USD',
    settings: {},
    warnings: [],
    frontiers: times.map((time) => (time ? [{ time, cost: '2' }] : [])),
  }))
  const coloring = reachColoring(reaches, { measure: 'time', budget: {} }, 'light', 'en')
  const set = { places: [{}, {}, {}], opportunities: [{ name: 'kilometres', values: lengths }] }
  const totals = coloring.sides.map((values) => totalsWithin(set, values))
  const sides = reaches.map((applied, side) => ({ name: `Side ${side}`, applied, asked: {} }))
  const story = { origin: 'A', noun: 'street point', limits: 'in time', coloring, totals, sides, lengths }
  expect(reachFindings(story, 'en')).toEqual([
    expect.stringContaining(
      '432 km of 432 km of streets can be reached from A in time, against 32 km before.',
    ),
    'Of the 32 km of streets within reach either way, a rider gets to 2 km faster and 30 km as before.',
    '400 km of streets come within reach.',
  ])
  expect(spreadOf(coloring, reaches[0], lengths, 'en')[0].value).toBe('402 km')
})
