import type { Tab } from '../../state/tabs'
import '../../ui/styles/analysis.css'
import { exportable } from './exportable'
import ReachInputs from './ReachInputs.vue'
import ReachPanel from './ReachPanel.vue'
import { useReach } from './store'

export default {
  id: 'reach',
  title: 'Reach',
  left: ReachInputs,
  right: ReachPanel,
  exportable,
  useOpeners: () => ({ reach: useReach().change }),
} satisfies Tab
