import { init } from 'echarts'
import { expect, test } from 'vitest'
import { comparisonOption } from './comparison'
import { layOutComparison, type ChartSide } from './comparisonLayout'
import { describeMoved, sideNames } from './comparisonWords'

const frame = { width: 420, height: 220 }
const palette = {
  font: 'sans-serif',
  background: '#fff',
  text: '#000',
  mutedText: '#555',
  grid: '#ddd',
  accent: '#077',
}

function side(name: string, ...points: [minutes: number, cost: string][]): ChartSide {
  return {
    name,
    timeUnit: 'seconds',
    costUnit: 'money',
    currency: 'USD',
    points: points.map(([minutes, cost]) => ({ time: minutes * 60, cost, count: '1', exact: true })),
  }
}
const before = side('Baseline', [20, '5.00'], [40, '2.00'])
const boardings: ChartSide = { ...side('No fares', [20, '2']), costUnit: 'boardings', currency: null }

test('both sides are drawn inside one plot with no DOM, and their names stay text', () => {
  const compared = {
    objective: 'fastest' as const,
    before,
    after: side('<b>{a|x}', [10, '9.00'], [70, '1.00']),
  }
  const layout = layOutComparison(compared, frame, 'en-US')
  const { plot } = layout.axes
  for (const { x, y } of [...layout.spots.before, ...layout.spots.after]) {
    expect(x > plot.x && x < plot.x + plot.width).toBe(true)
    expect(y > plot.y && y < plot.y + plot.height).toBe(true)
  }
  const chart = init(null, null, { renderer: 'svg', ssr: true, ...frame })
  chart.setOption(comparisonOption(compared, layout, palette))
  const svg = chart.renderToSVGString()
  chart.dispose()
  expect(svg).toContain('&lt;b&gt;{a|x}')
  expect(svg).toContain('stroke-dasharray')
})

test('fares in different units share no chart', () => {
  expect(layOutComparison({ objective: 'fastest', before, after: boardings }, frame)).toBeNull()
  expect(layOutComparison({ objective: 'fastest', after: boardings }, frame).spots.after).toHaveLength(1)
})

test.each<[ChartSide, string]>([
  [before, 'Times and fares stay the same.'],
  [side(''), 'Riders are worse off: there is no longer any journey.'],
  [
    side('', [15, '5.00'], [40, '2.25']),
    'Some riders gain and some lose. The fastest journey is 5 min quicker and the cheapest fare rises from $2.00 to $2.25.',
  ],
  [
    side('', [20, '5.00'], [30, '3.00'], [40, '2.00']),
    'Riders are better off. The fastest journey is unchanged and the cheapest fare stays $2.00. For up to $3.00, the best time goes from 40 min to 30 min.',
  ],
  [boardings, 'The fares are in different units, so only times compare. The fastest journey is unchanged.'],
])('finding %# is put in plain words', (after, sentence) => {
  expect(describeMoved(before, after, 'fastest', 'en-US')).toBe(sentence)
})

test('sides are named by what sets them apart', () => {
  expect(sideNames({ date: '2026-06-10' }, { date: '2026-06-10', scenario: 'Link' })).toEqual({
    before: 'Baseline',
    after: 'Link',
  })
  expect(sideNames({ date: '2026-06-10' }, { date: '2026-06-13' }, 'en-US').after).toBe('Sat, Jun 13, 2026')
})
