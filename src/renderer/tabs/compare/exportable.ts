import { useQuestion } from '../../state/question'
import type { Exportable } from '../../state/tabs'
import { useCompare } from './store'

export function exportable(): Exportable | null {
  const { settings, before, after, pairs } = useCompare()
  const { question } = useQuestion()
  if (!question && pairs.length === 0) return null
  const ends = question ? { from: question.from, to: question.to } : undefined
  return { subject: { kind: 'comparison', settings, before, after, pairs, ends }, name: 'this comparison' }
}
