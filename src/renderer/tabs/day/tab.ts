import { exportableQuery } from '../../parts/answer/exportable'
import type { Tab } from '../../state/tabs'
import '../../ui/styles/analysis.css'
import DayInputs from './DayInputs.vue'
import DayPanel from './DayPanel.vue'

export default {
  id: 'day',
  title: 'Day',
  left: DayInputs,
  right: DayPanel,
  wide: true,
  suits: ({ kind }) => kind === 'timetable',
  exportable: exportableQuery,
} satisfies Tab
