import type { Place } from '../shared/answer'
import type { Audit, AuditFindings, Finding } from '../shared/audit'
import { auditFormat } from '../shared/auditWords'
import { formatCount } from '../shared/format'
import type { Coloring } from './placeMaps'
import type { Theme } from './ramps'
import { type Quantity, rangeLabels, roundBounds, sequentialScale } from './scales'

/** More lines than this would hide the network. */
const MOST_DRAWN = 40
const MOST_MARKED = 12
const MOST_CLASSES = 5

/** The highest values come first, in the strongest colour. The top twentieth may share an open class. */
function coloringOf(
  title: string,
  values: (number | null)[],
  { steps, write }: Quantity,
  none: string,
  theme: Theme,
): Coloring {
  const sorted = values.filter((value) => value !== null).sort((a, b) => a - b)
  const bounds =
    sorted.length > 0 ? roundBounds(sorted[Math.floor(sorted.length * 0.95)], steps, MOST_CLASSES) : []
  const wholeRange = (bound: number, at: number): string =>
    [...new Set([(bounds[at - 1] ?? 0) + 1, bound])].map(write).join(' to ')
  const labels = steps === 'whole' ? bounds.map(wholeRange) : rangeLabels(bounds, write)
  if (sorted[sorted.length - 1] > bounds[bounds.length - 1]) {
    labels.push(`Over ${write(bounds[bounds.length - 1])}`)
    bounds.push(Infinity)
  }
  return { title, values, scale: sequentialScale({ bounds, labels, best: 'most', none }, theme) }
}

/** How many findings start at each place: those of one cause, or of all. */
export function findingsColoring(
  audit: AuditFindings,
  cause: number | null,
  theme: Theme,
  locale?: string,
): Coloring {
  const values = audit.places.map((): number | null => null)
  for (const { origins } of cause === null ? audit.causes : [audit.causes[cause]])
    for (const [place, pairs] of origins) values[place] = (values[place] ?? 0) + pairs
  const write = (count: number): string => formatCount(count, locale)
  return coloringOf('Findings by origin', values, { steps: 'whole', write }, 'None', theme)
}

export function speedColoring(audit: Audit, theme: Theme, locale?: string): Coloring {
  const values = audit.fairness.speed.map((speed) => speed?.perMinute ?? null)
  const write = auditFormat(audit, locale).fare
  return coloringOf(
    'Price of a minute saved',
    values,
    { steps: 'decimal', write },
    'No faster, dearer choice',
    theme,
  )
}

/** What a map draws over its places. */
export interface Drawn {
  /** Straight from place to place. */
  paths: Place[][]
  /** Named. */
  marks: Place[]
}

/** The highest ranked of some findings, each through the stop where it splits, and the stops that cause them. */
export function drawnFindings({ places, causes }: AuditFindings, findings: Finding[]): Drawn {
  const drawn = findings.slice(0, MOST_DRAWN)
  const ranks = [...new Set(drawn.map(({ cause }) => cause))].sort((a, b) => a - b)
  return {
    paths: drawn.map(({ kind, origin, destination, cause }) => {
      const { stop } = causes[cause]
      return [places[origin], ...(kind === 'split' && stop ? [stop] : []), places[destination]]
    }),
    marks: ranks.flatMap((cause) => causes[cause].stop ?? []).slice(0, MOST_MARKED),
  }
}

export const DRAWN_NOTE = `Lines join the ends of up to ${MOST_DRAWN} pairs, the highest ranked`
