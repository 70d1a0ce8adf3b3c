import { exportableQuery } from '../../parts/answer/exportable'
import QuestionPanel from '../../parts/question/QuestionPanel.vue'
import type { Tab } from '../../state/tabs'
import AnswerPanel from './AnswerPanel.vue'

export default {
  id: 'journeys',
  title: 'Journeys',
  left: QuestionPanel,
  right: AnswerPanel,
  exportable: () => exportableQuery({ marksChoice: true }),
} satisfies Tab
