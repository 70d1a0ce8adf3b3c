import type { EChartsOption } from 'echarts'
import { FONT_SIZE, LINE_HEIGHT, type Frontier, type Label, type StaircaseLayout } from './staircaseLayout'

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
): EChartsOption {
  const { format, plot, time, cost } = layout
  const corners = frontier.points.map((point) => [point.time, Number(point.cost)])
  const cheapest = corners[corners.length - 1][1]
  const text = { color: palette.mutedText, fontFamily: palette.font, fontSize: FONT_SIZE }
  const inMinutes = frontier.timeUnit === 'seconds' && frontier.objective === 'fastest'
  const axis = { type: 'value', axisTick: { show: false }, axisLine: { show: false } } as const

  return {
    animation: false,
    grid: { left: plot.x, top: plot.y, width: plot.width, height: plot.height, outerBoundsMode: 'none' },
    xAxis: {
      ...axis,
      min: time.min,
      max: time.max,
      interval: time.step,
      name: inMinutes ? `${format.timeTitle} in minutes` : format.timeTitle,
      nameLocation: 'middle',
      nameGap: 23,
      nameMoveOverlap: false,
      nameTextStyle: text,
      splitLine: { show: false },
      axisTick: { show: true, length: 4, lineStyle: { color: palette.grid } },
      axisLabel: {
        ...text,
        hideOverlap: true,
        formatter: (value: number) => (inMinutes ? String(value / 60) : format.roughPointTime(value)),
      },
    },
    yAxis: {
      ...axis,
      min: cost.min,
      max: cost.max,
      interval: cost.step,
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
        areaStyle: { color: palette.accent, opacity: 0.07, origin: 'start' },
      },
      {
        type: 'scatter',
        silent: true,
        z: 3,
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
      textLine(format.costTitle, 4, 0, palette.mutedText, palette),
      ...layout.labels.flatMap((label) => labelLines(label, palette, label.point === chosen)),
    ],
  }
}

function labelLines(label: Label, palette: ChartPalette, isChosen: boolean): object[] {
  return label.lines.map((line, row) => {
    const y = label.y + row * LINE_HEIGHT
    if (label.kind === 'price')
      return textLine(line, label.x, y, palette.mutedText, palette, { fontStyle: 'italic' })
    if (row > 0) return textLine(line, label.x, y, palette.text, palette)
    return textLine(line, label.x, y, isChosen ? palette.accent : palette.text, palette, { fontWeight: 600 })
  })
}

function textLine(
  text: string,
  x: number,
  y: number,
  fill: string,
  palette: ChartPalette,
  font = {},
): object {
  const style = {
    text,
    fill,
    fontFamily: palette.font,
    fontSize: FONT_SIZE,
    verticalAlign: 'middle',
    ...font,
  }
  return { type: 'text', x, y: y + LINE_HEIGHT / 2, z: 10, silent: true, style }
}
