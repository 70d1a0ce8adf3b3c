import * as echarts from 'echarts'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { boxAround, contains, overlaps } from './boxes'
import { staircaseOption } from './staircase'
import { layOutStaircase } from './staircaseLayout'

const FRAME = { width: 410, height: 240 }
const PALETTE = {
  font: 'sans-serif',
  background: '#fff',
  text: '#000',
  mutedText: '#555',
  grid: '#ddd',
  accent: '#067',
}

/** Each row is minutes, fare, count and the routes' names. */
const frontier = (...rows) => ({
  timeUnit: 'seconds',
  costUnit: 'money',
  currency: 'USD',
  objective: 'fastest',
  points: rows.map(([minutes, cost, count, ...names]) => ({
    time: Math.round(minutes * 60),
    cost: String(cost),
    count: String(count),
    exact: true,
    options: [{ routes: names.map((name) => ({ name })), count: String(count) }],
    moreOptions: false,
  })),
})

function svgOf(points) {
  const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, ...FRAME })
  chart.setOption(staircaseOption(points, layOutStaircase(points, FRAME, 'en-US'), PALETTE, 0))
  const svg = chart.renderToSVGString()
  chart.dispose()
  return svg
}

it('draws routes, counts and the price of speed without a DOM', () => {
  const svg = svgOf(frontier([20, 4, 1, 'X'], [32, 2, 12, '5', '9']))
  for (const text of ['X', '1 journey', '5 › 9', '12 journeys', '$10.00 an hour'])
    expect(svg).toContain(`>${text}<`)
})

it.each(['money', 'boardings', 'plain'])('labels the fastest point too, with costs in %s', (costUnit) => {
  const points = { ...frontier([57, 3, 1, 'I', '2', '8'], [66, 2, 1, 'C', '8']), costUnit }
  for (const text of ['I › 2 › 8', 'C › 8']) expect(svgOf(points)).toContain(`>${text}<`)
})

it('keeps the names in a feed as text', () => {
  const svg = svgOf(frontier([20, 4, 1, '{a|<b>} {c}']))
  expect(svg).toContain('{a|&lt;b&gt;} {c}')
})

it('puts each spot where ECharts draws its point', () => {
  const points = frontier([20, 4, 1, 'X'], [32, 2.5, 12, '5'], [95, 0, 1])
  const layout = layOutStaircase(points, FRAME)
  const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, ...FRAME })
  chart.setOption(staircaseOption(points, layout, PALETTE))
  points.points.forEach((point, index) => {
    const [x, y] = chart.convertToPixel('grid', [point.time, Number(point.cost)])
    expect(layout.spots[index]).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) })
  })
  chart.dispose()
})

it('never lets a label meet another, cover a point or leave the chart', () => {
  const step = fc.tuple(
    fc.integer({ min: 1, max: 2400 }),
    fc.integer({ min: 1, max: 400 }),
    fc.bigInt({ min: 1n, max: 10n ** 30n }),
    fc.array(fc.string({ minLength: 1, maxLength: 40 }), { maxLength: 4 }),
  )
  const property = fc.property(fc.array(step, { minLength: 1, maxLength: 12 }), (steps) => {
    let seconds = 0
    let cents = steps.reduce((sum, [, saving]) => sum + saving, 0)
    const rows = steps.map(([wait, saving, count, names]) => [
      (seconds += wait) / 60,
      (cents -= saving) / 100,
      count,
      ...names,
    ])
    const { labels, spots, plot } = layOutStaircase(frontier(...rows), FRAME)
    for (const spot of spots) expect(contains(plot, boxAround(spot, -0.001))).toBe(true)
    for (const label of labels) {
      expect(contains({ x: 0, y: 0, ...FRAME }, label)).toBe(true)
      expect(labels.filter((other) => overlaps(label, other))).toEqual([label])
      expect(spots.filter((spot) => overlaps(label, boxAround(spot, 6)))).toEqual([])
    }
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})
