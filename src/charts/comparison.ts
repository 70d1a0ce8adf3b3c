import type { EChartsOption, SeriesOption } from 'echarts'
import { SAMPLE_WIDTH, SIDES } from './comparisonLayout'
import type { Compared, ComparisonLayout, SideName, SidePoint } from './comparisonLayout'
import { staircaseOption, type ChartPalette } from './staircase'
import { FONT_SIZE, LINE_HEIGHT } from './staircaseLabels'

interface Look {
  color: string
  fill: string
  dashes: number[]
  symbol: 'rect' | 'circle'
  size: number
}

/** Before is dashed with open squares and after is solid with dots, which fit inside the squares where a point is kept. */
function looksIn({ mutedText, accent, background }: ChartPalette): Record<SideName, Look> {
  return {
    before: { color: mutedText, fill: background, dashes: [5, 4], symbol: 'rect', size: 12 },
    after: { color: accent, fill: accent, dashes: [], symbol: 'circle', size: 7 },
  }
}

/**
 * Two frontiers as staircases on one pair of axes, with their legend. It needs no DOM, so the window and reports
 * share it. Names are plain graphic text, which ECharts reads neither as a template nor as rich text.
 */
export function comparisonOption(
  compared: Compared,
  layout: ComparisonLayout,
  palette: ChartPalette,
  chosen: SidePoint | null = null,
): EChartsOption {
  const axes = staircaseOption(layout.extent, layout.axes, palette)
  const looks = looksIn(palette)
  const text = (x: number, y: number, words: string, look: object): object => ({
    type: 'text',
    x,
    y: y + LINE_HEIGHT / 2,
    z: 10,
    silent: true,
    style: { text: words, fontFamily: palette.font, fontSize: FONT_SIZE, verticalAlign: 'middle', ...look },
  })
  const spot = chosen && layout.spots[chosen.side][chosen.point]
  const halo = spot && {
    type: 'circle',
    z: 1,
    silent: true,
    shape: { cx: spot.x, cy: spot.y, r: 10 },
    style: { fill: 'none', stroke: looks[chosen.side].color, lineWidth: 1.5 },
  }

  return {
    ...axes,
    series: SIDES.flatMap((side) => {
      const corners = (compared[side]?.points ?? []).map(({ time, cost }) => [time, Number(cost)])
      return corners.length > 0 ? seriesOf(corners, layout.axes.time.max, looks[side]) : []
    }),
    graphic: [
      ...(axes.graphic as object[]),
      ...(halo ? [halo] : []),
      ...layout.legend.flatMap(({ side, x, text: name }) => [
        ...sampleOf(x, looks[side]),
        text(x + SAMPLE_WIDTH + 5, 0, name, { fill: palette.text }),
      ]),
      ...layout.labels.flatMap(({ side, x, y, width, height, text: routes }) => [
        // The backing hides the grid, which would strike the text through.
        {
          type: 'rect',
          z: 0,
          silent: true,
          shape: { x, y, width, height },
          style: { fill: palette.background },
        },
        text(x, y, routes, { fill: looks[side].color, fontWeight: side === 'after' ? 600 : 400 }),
      ]),
    ],
  }
}

function seriesOf(corners: number[][], end: number, look: Look): SeriesOption[] {
  const { color, fill, dashes, symbol, size } = look
  return [
    {
      type: 'line',
      step: 'end',
      silent: true,
      symbol: 'none',
      // The dashes lie on top, so that both lines show where they run together.
      z: dashes.length > 0 ? 3 : 2,
      data: [...corners, [end, corners[corners.length - 1][1]]],
      lineStyle: dashes.length > 0 ? { color, width: 1.5, type: dashes } : { color, width: 2.5 },
    },
    {
      type: 'scatter',
      silent: true,
      z: 4,
      symbol,
      symbolSize: size,
      data: corners,
      itemStyle: { opacity: 1, color: fill, borderColor: color, borderWidth: 1.5 },
    },
  ]
}

function sampleOf(x: number, { color, fill, dashes, symbol }: Look): object[] {
  const [cx, cy] = [x + SAMPLE_WIDTH / 2, LINE_HEIGHT / 2]
  const style = { stroke: color, lineWidth: dashes.length > 0 ? 1.5 : 2.5 }
  return [
    {
      type: 'line',
      silent: true,
      shape: { x1: x, y1: cy, x2: x + SAMPLE_WIDTH, y2: cy },
      style: { ...style, lineDash: dashes },
    },
    {
      type: symbol,
      silent: true,
      shape: symbol === 'rect' ? { x: cx - 4.5, y: cy - 4.5, width: 9, height: 9 } : { cx, cy, r: 3 },
      style: { ...style, fill },
    },
  ]
}
