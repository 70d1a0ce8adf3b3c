import type { Exportable } from '../../state/tabs'
import { useAccessibility } from './store'

/** Only a finished run, which the project has kept: an export should not start minutes of work unasked. */
export function exportable(): Exportable | null {
  const { shown, isStale, opportunity, weight } = useAccessibility()
  if (!shown || isStale) return null
  const { settings: _, ...asked } = shown.questions[0]
  const sides = shown.questions.map(({ settings }) => settings)
  return {
    subject: { kind: 'accessibility', ...asked, sides, opportunity: opportunity ?? undefined, weight },
    name: 'this accessibility run',
  }
}
