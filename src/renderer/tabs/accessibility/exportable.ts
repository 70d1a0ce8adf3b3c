import { useEquity } from '../../parts/equity/store'
import type { Exportable } from '../../state/tabs'
import { useAccessibility } from './store'

/** Only a finished run, which the project has kept: an export should not start minutes of work unasked. */
export function exportable(): Exportable | null {
  const { shown, isStale, opportunity, weight, income, groupColumns } = useAccessibility()
  const equity = useEquity()
  if (!shown || isStale) return null
  const { settings: _, ...asked } = shown.questions[0]
  const sides = shown.questions.map(({ settings }) => settings)
  return {
    subject: {
      kind: 'accessibility',
      ...asked,
      sides,
      opportunity: opportunity ?? undefined,
      weight,
      ...(weight !== null && {
        groups: equity.groupsAmong(groupColumns),
        income,
        threshold: equity.inputs.threshold,
      }),
    },
    name: 'this accessibility run',
  }
}
