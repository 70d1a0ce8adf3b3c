import type { Tab } from '../shell/tabs'
import '../ui/analysis.css'
import CompareInputs from './CompareInputs.vue'
import ComparePanel from './ComparePanel.vue'

export default {
  id: 'compare',
  title: 'Compare',
  rank: 30,
  left: CompareInputs,
  right: ComparePanel,
  suits: ({ kind }) => kind === 'timetable',
} satisfies Tab
