import type { EChartsOption } from 'echarts'
import type { Budget } from '../shared/budget'
import { budgetParts } from './staircaseBudget'
import { FONT_SIZE, LINE_HEIGHT, type Label, type Span, type Spot } from './staircaseLabels'
import type { Frontier, StaircaseLayout } from './staircaseLayout'

export interface ChartPalette {
  font: string
  background: string
  text: string
  mutedText: string
  grid: string
  accent: string
}

/**
 * The frontier as a staircase, time across and fare up. It needs no DOM, so the window and reports share it.
 * Labels are plain graphic text, which ECharts reads neither as a template nor as rich text.
 */
export function staircaseOption(
  frontier: Frontier,
  layout: StaircaseLayout,
  palette: ChartPalette,
  chosen: number | null = null,
  budget: Budget | null = null,
): EChartsOption {
  const { format, plot, time, cost } = layout
  const corners = frontier.points.map((point) => [point.time, Number(point.cost)])
  const cheapest = corners[corners.length - 1][1]
  const text = { color: palette.mutedText, fontFamily: palette.font, fontSize: FONT_SIZE }
  const inMinutes = frontier.timeUnit === 'seconds' && frontier.objective === 'fastest'
  const inverse = time.min > time.max
  const axis = { type: 'value', axisTick: { show: false }, axisLine: { show: false } } as const

  return {
    animation: false,
    grid: { left: plot.x, top: plot.y, width: plot.width, height: plot.height, outerBoundsMode: 'none' },
    xAxis: {
      ...axis,
      min: Math.min(time.min, time.max),
      max: Math.max(time.min, time.max),
      inverse,
      name: format.timeTitle + (inMinutes ? ' in minutes' : inverse ? ', latest first' : ''),
      nameLocation: 'middle',
      nameGap: 23,
      nameMoveOverlap: false,
      nameTextStyle: text,
      splitLine: { show: false },
      axisTick: { show: true, length: 4, customValues: time.ticks, lineStyle: { color: palette.grid } },
      axisLabel: {
        ...text,
        customValues: time.ticks,
        formatter: (value: number) => (inMinutes ? String(value / 60) : format.roughPointTime(value)),
      },
    },
    yAxis: {
      ...axis,
      min: cost.min,
      max: cost.max,
      interval: cost.ticks[1] - cost.ticks[0],
      splitLine: { lineStyle: { color: palette.grid } },
      axisLabel: { ...text, formatter: (value: number) => format.costTick(value) },
    },
    series: [
      {
        type: 'line',
        step: 'end',
        silent: true,
        symbol: 'none',
        data: [...corners, [time.max, cheapest]],
        lineStyle: { color: palette.accent, width: 2 },
      },
      {
        type: 'scatter',
        silent: true,
        z: 4,
        data: corners.map((value, index) => ({
          value,
          symbolSize: index === chosen ? 14 : 9,
          itemStyle: {
            opacity: 1,
            color: index === chosen ? palette.accent : palette.background,
            borderColor: index === chosen ? palette.background : palette.accent,
            borderWidth: 2,
          },
        })),
      },
    ],
    graphic: [
      textAt({ x: 4, y: 0 }, format.costTitle, { fill: palette.mutedText }, palette),
      ...(budget ? budgetParts(layout, budget, palette.text, palette.accent) : []),
      ...layout.labels.flatMap((label) => labelParts(label, layout.spots[label.point], palette, chosen)),
    ],
  }
}

function labelParts(label: Label, spot: Spot, palette: ChartPalette, chosen: number | null): object[] {
  const { x, y, width, height } = label
  const styles: Record<Span['role'], object> = {
    routes: { fill: label.point === chosen ? palette.accent : palette.text, fontWeight: 600 },
    count: { fill: palette.text },
    price: { fill: palette.mutedText, fontStyle: 'italic' },
  }
  // The backing hides the grid, which would strike the text through.
  const backing = {
    type: 'rect',
    z: 1,
    silent: true,
    shape: { x, y, width, height },
    style: { fill: palette.background },
  }
  const nearest = { x2: Math.max(x - 2, Math.min(x + width + 2, spot.x)), y2: y + height / 2 }
  const leader = {
    type: 'line',
    z: 1,
    silent: true,
    shape: { x1: spot.x, y1: spot.y, ...nearest },
    style: { stroke: palette.mutedText, lineWidth: 0.75 },
  }
  return [
    ...(label.displaced ? [leader] : []),
    backing,
    ...label.spans.map((span) =>
      textAt({ x: x + span.x, y: y + span.y }, span.text, styles[span.role], palette),
    ),
  ]
}

function textAt({ x, y }: Spot, text: string, look: object, palette: ChartPalette): object {
  const style = { text, fontFamily: palette.font, fontSize: FONT_SIZE, verticalAlign: 'middle', ...look }
  return { type: 'text', x, y: y + LINE_HEIGHT / 2, z: 10, silent: true, style }
}
