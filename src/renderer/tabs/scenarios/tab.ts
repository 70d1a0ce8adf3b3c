import { exportableQuery } from '../../parts/answer/exportable'
import type { Tab } from '../../state/tabs'
import '../../ui/styles/analysis.css'
import '../../ui/styles/choices.css'
import ScenarioList from './ScenarioList.vue'
import ScenarioPanel from './ScenarioPanel.vue'

export default {
  id: 'scenarios',
  title: 'Scenarios',
  left: ScenarioList,
  right: ScenarioPanel,
  suits: ({ kind }) => kind === 'timetable',
  exportable: exportableQuery,
} satisfies Tab
