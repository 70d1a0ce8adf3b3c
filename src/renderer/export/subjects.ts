import type { Counted } from '../../shared/format'
import type { Subject } from '../../shared/report'
import { useAccessibility } from '../accessibility/store'
import { useSelection } from '../answer/selection'
import { useAnswer } from '../answer/store'
import { useCompare } from '../compare/store'
import { useQuestion } from '../question/store'
import { useReach } from '../reach/store'

export interface Exportable {
  subject: Subject
  /** "this query" */
  name: string
  /** Where it is known how many journeys there are to list. */
  points?: Counted[]
}

function query(marksChoice: boolean): Exportable | null {
  const { shown, isStale } = useAnswer()
  if (!shown || isStale) return null
  const { points } = shown.answer
  const { point, option, first, journey } = useSelection().choice
  const chosen = { point, option: option ?? undefined, position: String(BigInt(first) + BigInt(journey)) }
  return {
    subject: {
      kind: 'query',
      question: shown.question,
      chosen: marksChoice && points.length > 0 ? chosen : undefined,
    },
    name: 'this query',
    points,
  }
}

function comparison(): Exportable | null {
  const { settings, before, after, pairs } = useCompare()
  const { question } = useQuestion()
  if (!question && pairs.length === 0) return null
  const ends = question ? { from: question.from, to: question.to } : undefined
  return { subject: { kind: 'comparison', settings, before, after, pairs, ends }, name: 'this comparison' }
}

function reach(): Exportable | null {
  const { search, inputs } = useReach()
  if (!search.shown || search.isStale) return null
  const { input, result } = search.shown
  const [{ from, places, percentile }] = input
  const { measure, maxTime, maxFare } = inputs
  const scale = result.reaches[0].timeUnit === 'seconds' ? 60 : 1
  const budget = { maxTime: maxTime === null ? undefined : maxTime / scale, maxFare: maxFare ?? undefined }
  const sides = input.map(({ settings }) => settings)
  return {
    subject: { kind: 'reach', from, places, percentile, sides, measure, ...budget },
    name: 'this reach map',
  }
}

/** Only a finished run, which the project has kept: an export should not start minutes of work unasked. */
function accessibility(): Exportable | null {
  const { shown, isStale, opportunity, weight } = useAccessibility()
  if (!shown || isStale) return null
  const { settings: _, ...asked } = shown.questions[0]
  const sides = shown.questions.map(({ settings }) => settings)
  return {
    subject: { kind: 'accessibility', ...asked, sides, opportunity: opportunity ?? undefined, weight },
    name: 'this accessibility run',
  }
}

/** What a tab shows, or null while it has no result. A tab with no subject of its own exports the query. */
export function exportableOf(tab: string): Exportable | null {
  if (tab === 'compare') return comparison()
  if (tab === 'reach') return reach()
  return tab === 'accessibility' ? accessibility() : query(tab === 'journeys')
}
