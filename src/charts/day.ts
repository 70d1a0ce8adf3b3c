import type { EChartsOption } from 'echarts'
import type { Profile } from '../shared/analysis'
import { formatServiceTime } from '../shared/format'
import { along, type Axis, roundAxis, tightAxis } from './axis'
import type { Box } from './boxes'
import { rampColors, type Theme } from './ramps'
import type { ChartPalette } from './staircase'
import { FONT_SIZE } from './staircaseLabels'

const MINUTE = 60
const HOUR = 3600
const MARGIN = { top: 26, right: 20, bottom: 38, left: 36 }

export interface DayView {
  /** The departure window, in seconds from the start of the date. */
  window: { start: number; end: number }
  /** `window`: from an hour before it to an hour after it. */
  span: 'day' | 'window'
  /** The fares whose lines are left out. */
  hidden: string[]
}

export interface DayLayout {
  plot: Box
  /** Both in seconds. */
  departure: Axis
  travel: Axis
  window: DayView['window']
  /** Cheapest first. `fare` is an index into `Profile.fares`, and `times` has one for each minute of `departure`. */
  lines: { fare: number; times: (number | null)[] }[]
}

/** For each fare, the travel time of a rider who is ready at that minute. */
export function timesAt(profile: Profile, departure: number): (number | null)[] {
  const minute = Math.round((departure - profile.first) / MINUTE)
  return profile.fares.map(({ times }) => times[minute] ?? null)
}

/** Needs at least one fare. The window is always in view, even where it lies outside the hours of service. */
export function layOutDay(
  profile: Profile,
  view: DayView,
  frame: { width: number; height: number },
): DayLayout {
  const { window } = view
  const last = profile.first + (profile.fares[0].times.length - 1) * MINUTE
  const [from, until] =
    view.span === 'day'
      ? [Math.min(profile.first, window.start), Math.max(last, window.end)]
      : [Math.max(0, window.start - HOUR), window.end + HOUR]
  const start = Math.floor(from / MINUTE) * MINUTE
  const minutes = Math.max(10, Math.ceil((until - start) / MINUTE))
  const skipped = Math.round((start - profile.first) / MINUTE)
  const lines = profile.fares.flatMap(({ cost, times }, fare) =>
    view.hidden.includes(cost)
      ? []
      : { fare, times: Array.from({ length: minutes + 1 }, (_, minute) => times[skipped + minute] ?? null) },
  )
  const longest = lines
    .flatMap(({ times }) => (view.span === 'day' ? withoutFirstWait(times) : times))
    .reduce<number>((most, time) => Math.max(most, time ?? 0), 0)
  const plot = {
    x: MARGIN.left,
    y: MARGIN.top,
    width: frame.width - MARGIN.left - MARGIN.right,
    height: frame.height - MARGIN.top - MARGIN.bottom,
  }
  return {
    plot,
    departure: tightAxis(start, start + minutes * MINUTE, Math.max(2, plot.width / 48), 'clock'),
    travel: roundAxis(0, Math.max(longest, 5 * MINUTE), Math.max(2, plot.height / 28), 'clock'),
    window,
    lines,
  }
}

/** Before the first run of the day a line falls from the longest journey allowed, which would set the axis. */
function withoutFirstWait(times: (number | null)[]): (number | null)[] {
  const firstRun = times.findIndex((time, minute) => time !== null && (times[minute + 1] ?? Infinity) >= time)
  return times.slice(Math.max(0, firstRun))
}

/** The whole minute at a pixel's distance from the left of the chart, kept within the axis. */
export function departureAt({ plot, departure }: DayLayout, x: number): number {
  const share = Math.max(0, Math.min(1, (x - plot.x) / plot.width))
  return departure.min + Math.round((share * (departure.max - departure.min)) / MINUTE) * MINUTE
}

/** A colour for each of `Profile.fares`. */
export function fareColors(profile: Pick<Profile, 'fares'>, theme: Theme): string[] {
  return rampColors('lines', theme, profile.fares.length)
}

/** Travel time against departure time. Where lines coincide the cheapest is on top, since that is the fare paid. */
export function dayOption(layout: DayLayout, colors: string[], palette: ChartPalette): EChartsOption {
  const { plot, departure, travel, window } = layout
  const text = { color: palette.mutedText, fontFamily: palette.font, fontSize: FONT_SIZE }
  const axis = { type: 'value', axisTick: { show: false }, axisLine: { show: false } } as const
  const [left, right] = [window.start, window.end].map((time) => plot.x + plot.width * along(departure, time))
  const isCrowded = (departure.max - departure.min) / MINUTE > plot.width
  const note = { fontFamily: palette.font, fontSize: FONT_SIZE }

  return {
    animation: false,
    grid: { left: plot.x, top: plot.y, width: plot.width, height: plot.height, outerBoundsMode: 'none' },
    xAxis: {
      ...axis,
      min: departure.min,
      max: departure.max,
      name: 'Ready to leave at',
      nameLocation: 'middle',
      nameGap: 23,
      nameMoveOverlap: false,
      nameTextStyle: text,
      splitLine: { show: false },
      axisTick: { show: true, length: 4, customValues: departure.ticks, lineStyle: { color: palette.grid } },
      axisLabel: {
        ...text,
        customValues: departure.ticks,
        formatter: (time: number) => formatServiceTime(time),
      },
    },
    yAxis: {
      ...axis,
      min: travel.min,
      max: travel.max,
      interval: travel.ticks[1] - travel.ticks[0],
      splitLine: { lineStyle: { color: palette.grid } },
      axisLabel: { ...text, formatter: (time: number) => String(time / MINUTE) },
    },
    series: layout.lines.toReversed().map(({ fare, times }) => ({
      type: 'line',
      silent: true,
      symbol: 'none',
      data: times.map((time, minute) => [departure.min + minute * MINUTE, time ?? '-']),
      lineStyle: { color: colors[fare], width: isCrowded ? 1.1 : 1.75, join: 'round' },
    })),
    graphic: [
      {
        type: 'rect',
        silent: true,
        shape: { x: left, y: plot.y, width: Math.max(1.5, right - left), height: plot.height },
        style: { fill: palette.accent, opacity: 0.14 },
      },
      {
        type: 'text',
        silent: true,
        x: Math.max(plot.x + 26, Math.min(plot.x + plot.width - 10, (left + right) / 2)),
        y: plot.y + plot.height - FONT_SIZE - 4,
        z: 10,
        style: { ...note, text: 'Window', align: 'center', fill: palette.accent, fontWeight: 600 },
      },
      {
        type: 'text',
        silent: true,
        x: 4,
        y: 2,
        style: { ...note, text: 'Minutes to arrive, first wait included', fill: palette.mutedText },
      },
    ],
  }
}
