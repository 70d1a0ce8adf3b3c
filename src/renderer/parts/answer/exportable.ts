import type { Exportable } from '../../state/tabs'
import { useSelection } from './selection'
import { useAnswer } from './store'

/** The answer in view. `marksChoice`: with the chosen journey, for a tab in which one is chosen. */
export function exportableQuery({ marksChoice = false } = {}): Exportable | null {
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
