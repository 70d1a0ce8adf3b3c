import * as echarts from 'echarts'
import { expect, it } from 'vitest'
import { dayOption, departureAt, fareColors, layOutDay, timesAt } from './day'

const HOUR = 3600
const FRAME = { width: 560, height: 260 }
const PALETTE = {
  font: 'serif',
  background: '#fff',
  text: '#000',
  mutedText: '#555',
  grid: '#ddd',
  accent: '#067',
}

/** From 06:00 to 12:00, with a cheap service that ends at 09:00. */
const minutes = (time) => Array.from({ length: 361 }, (_, minute) => time(minute))
const PROFILE = {
  first: 6 * HOUR,
  fares: [
    { cost: '1.00', times: minutes((minute) => (minute <= 180 ? 3000 - (minute % 30) * 60 : null)) },
    { cost: '3.00', times: minutes((minute) => 1200 - (minute % 10) * 60) },
  ],
}
const view = (start, rest = {}) => ({
  window: { start, end: start + HOUR },
  span: 'day',
  hidden: [],
  ...rest,
})

it('reads the times of a minute, and none outside the service', () => {
  expect(timesAt(PROFILE, 6 * HOUR + 120)).toEqual([2880, 1080])
  expect(timesAt(PROFILE, 10 * HOUR)).toEqual([null, 1200])
  expect(timesAt(PROFILE, 5 * HOUR)).toEqual([null, null])
})

it('turns a pixel into a minute of the axis', () => {
  const layout = layOutDay(PROFILE, view(8 * HOUR), FRAME)
  const { x, width } = layout.plot
  expect([0, x + width / 2, 9999].map((pixel) => departureAt(layout, pixel) / HOUR)).toEqual([6, 9, 12])
})

it('keeps the window in view, and fits the axes to what is shown', () => {
  expect(layOutDay(PROFILE, view(20 * HOUR), FRAME).departure.max).toBe(21 * HOUR)
  const close = layOutDay(PROFILE, view(6 * HOUR, { span: 'window', hidden: ['1.00'] }), FRAME)
  expect([close.departure.min, close.departure.max, close.travel.max]).toEqual([5 * HOUR, 8 * HOUR, 1200])
  expect(close.lines.map(({ fare, times }) => [fare, ...times.slice(59, 62)])).toEqual([
    [1, null, 1200, 1140],
  ])
})

it('draws a line for each fare without a DOM, the cheapest on top', () => {
  const colors = fareColors(PROFILE, 'light')
  const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, ...FRAME })
  chart.setOption(dayOption(layOutDay(PROFILE, view(8 * HOUR), FRAME), colors, PALETTE))
  const svg = chart.renderToSVGString()
  chart.dispose()
  const [cheap, dear] = colors.map((color) => svg.indexOf(`stroke="${color}"`))
  expect(dear).toBeGreaterThan(0)
  expect(cheap).toBeGreaterThan(dear)
  expect(svg).toContain('>Window<')
  expect(svg).toContain('>09:00<')
})
