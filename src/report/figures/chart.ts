import type { EChartsOption } from 'echarts'
import { LineChart, ScatterChart } from 'echarts/charts'
import { GraphicComponent, GridComponent } from 'echarts/components'
import { init, use } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'
import { comparisonOption } from '../../charts/comparison'
import { type Compared, layOutComparison } from '../../charts/comparisonLayout'
import { fareScatterOption } from '../../charts/fareScatter'
import { type ChartPalette, staircaseOption } from '../../charts/staircase'
import { FONT_SIZE } from '../../charts/staircaseLabels'
import { type ChartFrame, type Frontier, layOutStaircase } from '../../charts/staircaseLayout'
import type { Audit, FareAxis } from '../../shared/audit'
import { Markup, printable } from '../../shared/markup'
import type { Drawing } from '../model'
import { COLORS, FIGURE_WIDTH, textWidth } from './svg'

use([LineChart, ScatterChart, GraphicComponent, GridComponent, SVGRenderer])

const PALETTE: ChartPalette = {
  font: 'sans-serif',
  background: COLORS.paper,
  text: COLORS.text,
  mutedText: COLORS.muted,
  grid: COLORS.line,
  accent: COLORS.accent,
}

const FRAME: ChartFrame = {
  width: FIGURE_WIDTH,
  height: 270,
  measure: (text, bold) => textWidth(text, FONT_SIZE, bold),
}

/** Attributes in place of a style, which a content policy would refuse. The font is the page's. */
function asAttributes(style: string): string {
  const declarations = style
    .split(';')
    .map((declaration) => declaration.split(':').map((part) => part.trim()))
  return declarations
    .filter(([name]) => /^font-(size|weight|style)$/.test(name))
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('')
}

/** ECharts escapes its text, so none of these patterns can match inside a name. */
function rendered(option: EChartsOption): Drawing {
  const { width, height } = FRAME
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height })
  try {
    chart.setOption(option)
    const body = chart
      .renderToSVGString()
      .replace(/^<svg[^>]*>|<\/svg>$|<style[^]*<\/style>| (class|ecmeta_\w+)="[^"]*"/g, '')
      .replace(/ style="([^"]*)"/g, (_, style: string) => asAttributes(style))
    return { width, height, body: new Markup(printable(body)) }
  } finally {
    chart.dispose()
  }
}

/** Needs at least one point. */
export function staircaseChart(frontier: Frontier, chosen: number | null, locale?: string): Drawing {
  return rendered(staircaseOption(frontier, layOutStaircase(frontier, FRAME, locale), PALETTE, chosen))
}

/** Null where the sides have no point, or fares in different units. */
export function comparisonChart(compared: Compared, locale?: string): (() => Drawing) | null {
  const layout = layOutComparison(compared, FRAME, locale)
  return layout && (() => rendered(comparisonOption(compared, layout, PALETTE)))
}

export function fareScatterChart(audit: Audit, axis: FareAxis, locale?: string): Drawing {
  return rendered(fareScatterOption(audit, axis, { ...PALETTE, outlier: COLORS.destination }, locale))
}
