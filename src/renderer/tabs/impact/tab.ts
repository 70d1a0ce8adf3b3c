import type { Tab } from '../../state/tabs'
import '../../ui/styles/analysis.css'
import ImpactInputs from './ImpactInputs.vue'
import ImpactPanel from './ImpactPanel.vue'
import { useImpact } from './store'

export default {
  id: 'impact',
  title: 'Impact',
  left: ImpactInputs,
  right: ImpactPanel,
  wide: true,
  suits: ({ kind }) => kind === 'timetable',
  /** Only a finished run: an export should not start minutes of work unasked. */
  exportable() {
    const { shown, isStale } = useImpact()
    return shown && !isStale
      ? { subject: { kind: 'impact', ...shown.question }, name: 'the board report' }
      : null
  },
} satisfies Tab
