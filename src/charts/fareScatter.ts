import type { EChartsOption } from 'echarts'
import type { Audit, FareAxis } from '../shared/audit'
import { unitFormat } from '../shared/formatUnits'
import type { ChartPalette } from './staircase'
import { FONT_SIZE } from './staircaseLabels'

const AXES = {
  metres: { title: 'Distance in a straight line (km)', unit: 1000 },
  time: { title: 'Travel time (min)', unit: 60 },
}
const DOT = { least: 4, most: 15, outlier: 11 }

/** Fare against distance or time. Each datum's third value is the index of its dot. */
export function fareScatterOption(
  audit: Audit,
  axis: FareAxis,
  palette: ChartPalette & { outlier: string },
  locale?: string,
): EChartsOption {
  const { dots, trend, above, below } = audit.fairness[axis]
  const { title, unit } = AXES[axis]
  const mostPairs = dots.reduce((most, { pairs }) => Math.max(most, pairs), 1)
  const furthest = dots.reduce((most, dot) => Math.max(most, dot[axis] ?? 0), 0)
  const outliers = new Set([...above, ...below])
  const datum = (dot: number): number[] => [(dots[dot][axis] ?? 0) / unit, Number(dots[dot].fare), dot]
  const sizeOf = ([, , dot]: number[]): number =>
    Math.max(DOT.least, Math.min(DOT.most, 2 + Math.sqrt(mostPairs)) * Math.sqrt(dots[dot].pairs / mostPairs))
  const lettering = { color: palette.mutedText, fontFamily: palette.font, fontSize: FONT_SIZE }
  const common = {
    type: 'value',
    nameLocation: 'middle',
    nameTextStyle: lettering,
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: palette.grid } },
  } as const
  const { costTick, costTitle } = unitFormat({ ...audit, objective: 'fastest' }, locale)
  return {
    animation: false,
    grid: { left: 62, right: 14, top: 12, bottom: 42 },
    xAxis: {
      ...common,
      name: title,
      nameGap: 26,
      axisLabel: { ...lettering, formatter: (value: number) => value.toLocaleString(locale) },
    },
    yAxis: { ...common, name: costTitle, nameGap: 46, axisLabel: { ...lettering, formatter: costTick } },
    series: [
      {
        type: 'scatter',
        data: [...dots.keys()].filter((dot) => !outliers.has(dot)).map(datum),
        symbolSize: sizeOf,
        progressive: 0,
        itemStyle: { color: palette.accent, opacity: 0.45 },
      },
      {
        type: 'line',
        data: trend ? [0, furthest].map((x) => [x / unit, trend.base + trend.slope * x]) : [],
        silent: true,
        symbol: 'none',
        lineStyle: { color: palette.text, width: 1, type: 'dashed' },
      },
      {
        type: 'scatter',
        data: [...outliers].map(datum),
        symbol: 'diamond',
        symbolSize: DOT.outlier,
        z: 5,
        itemStyle: { color: palette.outlier, opacity: 1, borderColor: palette.background, borderWidth: 1 },
      },
    ],
  }
}
