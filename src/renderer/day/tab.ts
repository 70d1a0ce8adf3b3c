import type { Tab } from '../shell/tabs'
import '../ui/analysis.css'
import DayInputs from './DayInputs.vue'
import DayPanel from './DayPanel.vue'

export default {
  id: 'day',
  title: 'Day',
  rank: 10,
  left: DayInputs,
  right: DayPanel,
  wide: true,
  suits: ({ kind }) => kind === 'timetable',
} satisfies Tab
