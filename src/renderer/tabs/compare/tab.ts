import type { Tab } from '../../state/tabs'
import '../../ui/styles/analysis.css'
import CompareInputs from './CompareInputs.vue'
import ComparePanel from './ComparePanel.vue'
import { exportable } from './exportable'
import { useCompare } from './store'

export default {
  id: 'compare',
  title: 'Compare',
  left: CompareInputs,
  right: ComparePanel,
  suits: ({ kind }) => kind === 'timetable',
  exportable,
  useOpeners: () => ({ comparison: useCompare().open }),
} satisfies Tab
