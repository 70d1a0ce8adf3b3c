import type { Tab } from '../shell/tabs'
import '../ui/analysis.css'
import AccessInputs from './AccessInputs.vue'
import AccessPanel from './AccessPanel.vue'

export default {
  id: 'accessibility',
  title: 'Access',
  rank: 50,
  left: AccessInputs,
  right: AccessPanel,
} satisfies Tab
