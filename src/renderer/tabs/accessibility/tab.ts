import type { Tab } from '../../state/tabs'
import '../../ui/styles/analysis.css'
import AccessInputs from './AccessInputs.vue'
import AccessPanel from './AccessPanel.vue'
import { exportable } from './exportable'

export default {
  id: 'accessibility',
  title: 'Access',
  left: AccessInputs,
  right: AccessPanel,
  exportable,
} satisfies Tab
