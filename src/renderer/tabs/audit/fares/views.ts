import type { Exportable } from '../../../state/tabs'
import FindingsPanel from './FindingsPanel.vue'
import PricesPanel from './PricesPanel.vue'
import { useAudit } from './store'

/** Only a finished run, which the project has kept: an export should not start minutes of work unasked. */
function exportable(): Exportable | null {
  const { shown, isStale } = useAudit()
  return shown && !isStale ? { subject: { kind: 'audit', ...shown.question }, name: 'this audit' } : null
}

/** Both show one run. */
export const fareViews = [
  { value: 'findings', label: 'Findings', panel: FindingsPanel, exportable },
  { value: 'prices', label: 'Prices', panel: PricesPanel, exportable },
]
