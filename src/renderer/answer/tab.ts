import QuestionPanel from '../question/QuestionPanel.vue'
import type { Tab } from '../shell/tabs'
import AnswerPanel from './AnswerPanel.vue'

export default {
  id: 'journeys',
  title: 'Journeys',
  rank: 0,
  left: QuestionPanel,
  right: AnswerPanel,
} satisfies Tab
