import { createHash } from 'node:crypto'
import { quietly, type Task } from '../../core/task'
import type { RouteBadge } from '../../shared/answer'
import { formatRoutes, linkTo, namedRoutes } from '../../shared/formatUnits'
import { svgOf } from '../figures/svg'
import { Markup, markup } from '../../shared/markup'
import type { Fact, Listing, Part, Report } from '../model'

/** A figure longer than this, such as a huge count, may be broken across lines. */
const LONGEST_FIGURE = 24
/** Facts go in two columns where none is longer than this. */
const LONGEST_NARROW_FACT = 60
/** In characters: a group of facts this short surely fits on a page. */
const SHORT_GROUP = 2500

/** The report as one page that needs no network and no script. */
export function* htmlOf(report: Report, style: string, task: Task): Generator<string> {
  const { title, subtitle, kind, projectName, findings, headlines, notes, parts } = report
  const policy = `default-src 'none'; style-src 'sha256-${createHash('sha256').update(style).digest('base64')}'`
  yield markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(style)}</style>
</head>
<body>
<header><p class="kind"><span>${kind}</span> <span>${projectName}</span></p><h1>${title}</h1><p>${subtitle}</p></header>
<main>
${report.shortfalls.map(({ message }) => markup`<p class="shortfall"><strong>Warning.</strong> ${message}</p>`)}
<p class="findings">${findings.join(' ')}</p>
${headlines.length > 0 && markup`<dl class="headlines">${headlines.map(headline)}</dl>`}
${notes && markup`<p class="notes">${notes}</p>`}
`.text
  for (const [index, part] of parts.entries()) {
    const step: Task = {
      ...quietly(task),
      progress: (name, fraction) => task.progress(name, (index + fraction) / parts.length),
    }
    step.progress('Writing the report', 0)
    yield* partOf(part, step)
  }
  yield markup`${basisOf(report)}</main>\n</body>\n</html>\n`.text
}

const headline = ({ label, value, note }: Report['headlines'][number]): Markup =>
  markup`<div><dt>${label}</dt><dd>${value}</dd>${note && markup`<dd class="note">${note}</dd>`}</div>`

/** A section that may go on over the page still keeps its opening with its first rows. */
function sectionStart(opening: Markup, whole: boolean, classes: (string | false | undefined)[] = []): Markup {
  const names = [whole && 'whole', ...classes].filter(Boolean).join(' ')
  const start = markup`<section${names && markup` class="${names}"`}>`
  return whole ? markup`${start}${opening}` : markup`${start}<div class="opening">${opening}</div>`
}

function* partOf(part: Part, task: Task): Generator<string> {
  const { heading, subheading, badge, text, label, figure, listing, points, footnote } = part
  const words = markup`${subheading}${badge && markup` <span class="badge">${badge}</span>`}`
  const opening = markup`${heading && markup`<h2>${heading}</h2>`}${subheading && markup`<h3>${words}</h3>`}${text && markup`<p class="lead">${text}</p>`}${label && markup`<p class="label">${label}</p>`}`
  if (part.startsPage) yield '<div class="new-page"></div>'
  yield markup`${sectionStart(opening, Boolean(part.whole || figure), [part.isSummary && 'summary'])}
${figure && markup`<figure>${svgOf(figure.draw(), figure.caption)}<figcaption>${figure.caption}</figcaption></figure>`}`
    .text
  if (listing) yield* tableOf(listing, task)
  const items = points?.map(
    ({ lead, text }) => markup`<li>${lead && markup`<strong>${lead}.</strong> `}${text}</li>`,
  )
  yield markup`${items && markup`<ul class="points">${items}</ul>`}${footnote && markup`<p class="footnote">${footnote}</p>`}`
    .text
  if (part.next) yield* partOf(part.next, task)
  yield '</section>\n'
}

function* tableOf({ columns, rows }: Listing, task: Task): Generator<string> {
  const heads = columns.map(
    ({ title, kind = 'words' }) => markup`<th scope="col" class="${kind}">${title}</th>`,
  )
  yield markup`<table><thead><tr>${heads}</tr></thead><tbody>\n`.text
  for (const { cells, marked } of rows(task)) {
    task.checkpoint()
    const row = cells.map((cell, column) => {
      const { kind } = columns[column]
      const text = typeof cell === 'string' ? cell : 'note' in cell ? cell.text : formatRoutes(cell)
      const isLong = text.length > LONGEST_FIGURE
      const content =
        typeof cell === 'string'
          ? cell
          : 'note' in cell
            ? markup`${text}${cell.note && markup` <small>${cell.note}</small>`}`
            : routesOf(cell)
      return markup`<td${kind && markup` class="${kind}${isLong && ' long'}"`}>${content}</td>`
    })
    yield markup`<tr${marked && markup` class="marked"`}>${row}</tr>\n`.text
  }
  yield '</tbody></table>'
}

function routesOf(routes: RouteBadge[]): Markup {
  if (routes.length === 0) return markup`${formatRoutes(routes)}`
  const chips = namedRoutes(routes).map(
    (route, index) =>
      markup`${index > 0 && linkTo(route)}<span class="route"><svg width="8" height="8" aria-hidden="true"><circle cx="4" cy="4" r="4" fill="${route.color}"/></svg><bdi>${formatRoutes([route])}</bdi></span>`,
  )
  return markup`${chips}`
}

function factsOf(facts: Fact[]): Markup {
  const isNarrow = facts.length > 6 && facts.every(([, value]) => value.length <= LONGEST_NARROW_FACT)
  const rows = facts.map(([label, value]) => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`)
  return markup`<dl class="facts${isNarrow && ' narrow'}">${rows}</dl>`
}

function basisOf({ basis, warnings }: Report): Markup {
  // A line that broke inside a flag would not be copied back as it was.
  const words = basis.command
    .split(/ (?=--)/)
    .map((word, index) => markup`${index > 0 && ' '}<span>${word}</span>`)
  const [question, ...others] = basis.groups.map(({ heading, facts }) => ({ heading, body: factsOf(facts) }))
  const groups = [
    ...(warnings.length > 0
      ? [{ heading: 'Warnings', body: markup`<ul>${warnings.map((text) => markup`<li>${text}</li>`)}</ul>` }]
      : []),
    question,
    { heading: 'To make it again', body: markup`<code>${words}</code>` },
    ...others,
  ]
  const sections = groups.map(({ heading, body }, index) => {
    const opening = markup`${index === 0 && markup`<h2>What this report rests on</h2>`}<h3>${heading}</h3>`
    return markup`${sectionStart(opening, body.text.length <= SHORT_GROUP)}${body}</section>\n`
  })
  return markup`${sections}`
}
