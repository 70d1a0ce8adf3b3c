import type { Tab } from '../shell/tabs'
import '../ui/analysis.css'
import ReachInputs from './ReachInputs.vue'
import ReachPanel from './ReachPanel.vue'

export default { id: 'reach', title: 'Reach', rank: 40, left: ReachInputs, right: ReachPanel } satisfies Tab
