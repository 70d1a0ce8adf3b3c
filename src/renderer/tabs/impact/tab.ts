import type { Tab } from '../../state/tabs'
import '../../ui/styles/analysis.css'
import ImpactInputs from './ImpactInputs.vue'
import ImpactPanel from './ImpactPanel.vue'

export default {
  id: 'impact',
  title: 'Impact',
  left: ImpactInputs,
  right: ImpactPanel,
  wide: true,
  suits: ({ kind }) => kind === 'timetable',
  exportable: () => null,
} satisfies Tab
