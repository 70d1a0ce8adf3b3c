import type { Tab } from '../shell/tabs'
import '../ui/analysis.css'
import '../ui/choices.css'
import ScenarioList from './ScenarioList.vue'
import ScenarioPanel from './ScenarioPanel.vue'

export default {
  id: 'scenarios',
  title: 'Scenarios',
  rank: 20,
  left: ScenarioList,
  right: ScenarioPanel,
  suits: ({ kind }) => kind === 'timetable',
} satisfies Tab
