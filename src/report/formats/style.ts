import type { Paper } from '../../shared/reportFormats'
import { COLORS, FIGURE_WIDTH, FONT } from '../figures/svg'

const { text, muted, accent, wash, line, network, land } = COLORS

const PAGE_NUMBERS = `@bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); font: 8pt ${FONT}; color: ${muted} }`

/** The report's only style: no element has one of its own. */
export function styleSheet(paper: Paper, withPageNumbers: boolean): string {
  return `
@page { size: ${paper}; margin: 15mm 16mm 18mm; ${withPageNumbers ? PAGE_NUMBERS : ''} }
* { box-sizing: border-box; margin: 0 }
html { color: ${text}; font: 12.5px/1.45 ${FONT}; -webkit-print-color-adjust: exact; print-color-adjust: exact }
/* Alternate glyphs, tabular digits among them, cannot be copied out of a PDF. */
body { font-feature-settings: 'calt' 0; overflow-wrap: break-word; text-rendering: geometricPrecision }
main { orphans: 1; widows: 1 }
p { orphans: 2; widows: 2 }
header { padding-top: 12px; border-top: 4px solid ${accent} }
.kind { display: flex; justify-content: space-between; gap: 24px; color: ${accent}; font-size: 10.5px; font-weight: 600; letter-spacing: .07em; text-transform: uppercase }
.kind span + span { color: ${muted}; font-weight: 400 }
h1 { margin: 8px 0 4px; font-size: 25px; font-weight: 650; line-height: 1.18; letter-spacing: -.015em }
header > p:last-child { color: ${muted}; font-size: 13px }
h2 { margin: 24px 0 6px; font-size: 16px; font-weight: 650; letter-spacing: -.01em }
h3 { margin: 16px 0 3px; font-size: 12.5px; font-weight: 650 }
/* Chromium 114 ignores break-after and splits a table that should stay whole, hence the reserved room and the inline block. */
.opening { margin-bottom: -72px; padding-bottom: 72px }
.whole { display: inline-block; width: 100%; vertical-align: top }
.lead { margin-bottom: 6px; color: ${muted} }
.badge { margin-left: 6px; padding: 1px 8px; border-radius: 9px; background: ${accent}; color: #fff; font-size: 10.5px; white-space: nowrap }
.shortfall { margin-top: 12px; padding: 8px 16px; border-radius: 6px; background: #fdf4de; color: ${COLORS.warning}; break-inside: avoid }
.findings { margin-top: 16px; padding: 12px 16px; border-radius: 6px; background: ${wash}; font-size: 14px; line-height: 1.5 }
.headlines { display: flex; margin-top: 14px }
.headlines div { flex: 1; min-width: 0; padding: 0 16px; border-left: 1px solid ${line} }
.headlines div:first-child { border: 0 }
.headlines dt, .headlines .note { color: ${muted}; font-size: 11px; font-weight: 400 }
.headlines dd { font-size: 17px; font-weight: 650; letter-spacing: -.01em }
.notes { margin-top: 14px; padding-left: 13px; border-left: 3px solid ${network}; white-space: pre-wrap }
figure { margin-top: 10px }
figure > svg { display: block; width: 100%; height: auto }
figcaption { margin-top: 6px; color: ${muted}; font-size: 11px }
figure, tr, li, .whole, .opening, .findings, .headlines, .facts div { break-inside: avoid }
table { width: 100%; margin-top: 6px; border-collapse: collapse; font-size: 11.5px }
th { border-bottom: 1.5px solid ${network}; color: ${muted}; font-size: 10.5px; font-weight: 600; vertical-align: bottom }
th, td { padding: 4px 8px; text-align: left }
td { border-bottom: 1px solid ${line}; vertical-align: baseline; overflow-wrap: anywhere }
th.figure, td.figure { text-align: right }
.figure, .brief { width: 1%; white-space: nowrap }
.figure + .figure { padding-left: 16px }
.long { width: 32%; white-space: normal }
td.aside { width: auto; color: ${muted}; font-size: 10.5px }
.marked td { background: ${wash}; font-weight: 600 }
.route { display: inline-block; font-weight: 600 }
.route svg { margin-right: 4px }
.facts div { display: flex; gap: 12px; padding: 3px 0; border-bottom: 1px solid ${line}; font-size: 11px }
.facts dt { flex: 0 0 150px; min-width: 0; color: ${muted} }
.facts dd { min-width: 0 }
.facts.narrow { display: grid; grid-template-columns: 1fr 1fr; column-gap: 24px }
ul { padding-left: 18px; font-size: 11.5px }
.points { margin-top: 6px; font-size: 12px }
.points li + li { margin-top: 2px }
.points strong, .label { font-weight: 650 }
.label { margin-top: 8px; font-size: 11.5px }
.footnote { margin-top: 5px; color: ${muted}; font-size: 11px }
td small { display: block; color: ${muted}; font-size: 10.5px }
.summary h2 { margin: 14px 0 0; font-size: 14.5px }
.summary table { margin-top: 0 }
.summary .footnote { color: inherit }
.new-page { break-before: page }
code { display: block; margin-top: 6px; padding: 9px 12px; border-radius: 6px; background: ${land}; font: 10.5px/1.6 ui-monospace, Consolas, 'DejaVu Sans Mono', monospace; white-space: pre-wrap }
code span { display: inline-block; max-width: 100% }
@media screen {
  html { background: ${land} }
  body { max-width: ${FIGURE_WIDTH + 112}px; margin: 24px auto; padding: 48px min(56px, 5vw); background: #fff; box-shadow: 0 1px 6px ${network} }
}
`
}
