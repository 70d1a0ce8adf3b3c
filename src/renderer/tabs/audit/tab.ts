import type { Tab } from '../../state/tabs'
import '../../ui/styles/analysis.css'
import AuditInputs from './AuditInputs.vue'
import AuditPanel from './AuditPanel.vue'
import { useView } from './views'

export default {
  id: 'audit',
  title: 'Audit',
  left: AuditInputs,
  right: AuditPanel,
  wide: true,
  suits: ({ kind }) => kind === 'timetable',
  exportable: () => useView()?.exportable?.() ?? null,
} satisfies Tab
