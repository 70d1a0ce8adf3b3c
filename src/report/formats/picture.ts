import { InputError } from '../../core/errors'
import { COLORS, type Lettering, svgOf, textAt, wrapped } from '../figures/svg'
import { type Markup, markup } from '../../shared/markup'
import { otherWarnings } from '../../shared/shortfalls'
import type { Figure, Report } from '../model'

const MARGIN = 24

/** What a picture rests on, as text for its metadata. */
export function basisText({ basis, warnings }: Report): string {
  const facts = basis.groups.flatMap((group) => group.facts.map((fact) => fact.join(': ')))
  return [...facts, ...warnings, basis.command].join('\n')
}

/** One figure as an SVG file that can stand alone: with the report's title above it, and its sources below. */
export function pictureOf(report: Report, name?: Figure['name']): string {
  const figures = report.parts.flatMap(({ figure }) =>
    figure && (figure.name === name || !name) ? [figure] : [],
  )
  const figure = figures.find(({ isMinor }) => !isMinor) ?? figures.at(0)
  if (!figure) throw new InputError(`This report has no ${name ?? 'figure'}. ${report.findings[0]}`)
  const drawing = figure.draw()
  const pieces: Markup[] = []
  let y = MARGIN - 6
  function write(text: string, lettering: Lettering & { size: number }): void {
    for (const line of wrapped(text, drawing.width, lettering.size, lettering.bold)) {
      pieces.push(textAt(MARGIN, y + lettering.size * 0.75, line, lettering))
      y += lettering.size * 1.5
    }
  }
  write(report.title, { size: 17, bold: true })
  write(report.subtitle, { size: 11.5, color: COLORS.muted })
  for (const { message } of report.shortfalls)
    write(message, { size: 11.5, bold: true, color: COLORS.warning })
  pieces.push(markup`<g transform="translate(${MARGIN} ${y + 12})">${drawing.body}</g>`)
  y += drawing.height + 22
  write(figure.caption, { size: 10.5, color: COLORS.muted })
  for (const text of [...otherWarnings([report]), report.basis.credit])
    write(text, { size: 9, color: COLORS.muted })
  const [width, height] = [drawing.width + 2 * MARGIN, Math.ceil(y + MARGIN - 8)]
  const body = markup`<title>${report.title}</title><desc>${basisText(report)}</desc><rect width="${width}" height="${height}" fill="${COLORS.paper}"/>${pieces}`
  return `<?xml version="1.0" encoding="UTF-8"?>\n${svgOf({ width, height, body }, report.title).text}\n`
}
