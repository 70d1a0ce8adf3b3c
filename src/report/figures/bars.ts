import { formatAmount, formatShare } from '../../charts/figures'
import { markup } from '../../shared/markup'
import type { Drawing } from '../model'
import { COLORS, FIGURE_WIDTH, textAt, textWidth } from './svg'

export interface Bar {
  label: string
  color: string
  amount: number
}

const ROW = 21
const THICKNESS = 14
const FIGURES_WIDTH = 130

/** How a whole divides, a bar for each part with its amount and share. */
export function barChart(
  bars: Bar[],
  locale?: string,
  write = (amount: number): string => formatAmount(amount, locale),
): Drawing {
  const whole = bars.reduce((sum, { amount }) => sum + amount, 0)
  const longest = Math.max(...bars.map(({ amount }) => amount)) || 1
  const left = Math.max(...bars.map(({ label }) => textWidth(label, 11))) + 10
  const rows = bars.map(({ label, color, amount }, index) => {
    const y = (index + 0.5) * ROW
    const length = ((FIGURE_WIDTH - left - FIGURES_WIDTH) * amount) / longest
    const figures = write(amount) + (amount > 0 ? ` (${formatShare(amount / whole, locale)})` : '')
    return [
      textAt(left - 8, y, label, { anchor: 'end' }),
      markup`<rect x="${left}" y="${y - THICKNESS / 2}" width="${length}" height="${THICKNESS}" fill="${color}"/>`,
      textAt(left + length + 6, y, figures, { color: COLORS.muted }),
    ]
  })
  const height = bars.length * ROW
  return {
    width: FIGURE_WIDTH,
    height,
    body: markup`${rows}<path d="M${left} 0v${height}" stroke="${COLORS.network}"/>`,
  }
}
