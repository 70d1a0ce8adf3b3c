<script setup lang="ts">
import { CircleAlert, MousePointerClick, Wallet } from '@lucide/vue'
import { computed } from 'vue'
import { formatAmountOf, formatShortJourneyCount, totalOf } from '../../../shared/format'
import { unitFormat } from '../../../shared/formatUnits'
import { otherWarnings } from '../../../shared/shortfalls'
import AnswerWarnings from '../../parts/answer/AnswerWarnings.vue'
import ServiceWarnings from '../../parts/answer/ServiceWarnings.vue'
import NoJourney from '../../parts/answer/NoJourney.vue'
import { useSelection } from '../../parts/answer/selection'
import { useAnswer } from '../../parts/answer/store'
import SingleFeeds from '../../parts/question/SingleFeeds.vue'
import { useProject } from '../../state/project'
import { useQuestion } from '../../state/question'
import EmptyState from '../../ui/EmptyState.vue'
import WorkStatus from '../../ui/WorkStatus.vue'
import BudgetBar from './budget/BudgetBar.vue'
import { useBudget } from './budget/store'
import CountFurther from './CountFurther.vue'
import JourneyList from './JourneyList.vue'
import OptionList from './OptionList.vue'
import PointSummary from './PointSummary.vue'
import { showShares } from './shares/scene'
import StaircaseChart from './StaircaseChart.vue'

defineOptions({ inheritAttrs: false })

const answers = useAnswer()
const question = useQuestion()
const selection = useSelection()
const budget = useBudget()
const project = useProject()
showShares()

const answer = computed(() => answers.shown?.answer ?? null)
const format = computed(() => answer.value && unitFormat(answer.value))
const extent = computed(() => {
  const points = answer.value?.points ?? []
  const amount = formatAmountOf(points.length, 'point')
  return points.length > 1 ? `${amount} · ${formatShortJourneyCount(totalOf(points))}` : amount
})
const prompt = computed(() => {
  const { from, to } = question.places
  return from ? 'Now choose a destination' : to ? 'Now choose an origin' : 'Choose two places'
})
</script>

<template>
  <section class="answer" aria-label="Answer" :aria-busy="answers.search.kind === 'running'">
    <WorkStatus
      v-if="answers.search.kind !== 'failed'"
      :state="answers.search"
      :label="answers.isRecounting ? 'Counting' : undefined"
      @cancel="answers.cancel"
      @run="answers.run"
    />
    <div
      v-if="answer && format"
      class="result"
      :class="{ outdated: answers.isStale }"
      :inert="answers.isStale"
    >
      <template v-if="selection.point && selection.total">
        <div class="head">
          <div class="title">
            <h2>{{ format.costTitle }} against {{ format.timeTitle.toLowerCase() }}</h2>
            <p class="muted small" role="status">{{ extent }}</p>
          </div>
          <button class="button small" :aria-pressed="budget.current !== null" @click="budget.toggle">
            <Wallet :size="14" /> Budget
          </button>
        </div>
        <ServiceWarnings class="shortfalls" :shortfalls="answer.shortfalls" />
        <StaircaseChart :answer />
        <BudgetBar v-if="budget.current" :answer :budget="budget.current" :format />
        <PointSummary :answer :format />
        <div :key="selection.choice.point" class="lists">
          <AnswerWarnings :warnings="otherWarnings([answer])">
            <template v-if="answer.points.some(({ exact }) => !exact)" #default
              ><CountFurther :answer
            /></template>
          </AnswerWarnings>
          <OptionList :point="selection.point" />
          <JourneyList :total="selection.total" :format />
        </div>
      </template>
      <NoJourney v-else :answer />
    </div>
    <EmptyState
      v-else-if="answers.search.kind === 'failed'"
      :icon="CircleAlert"
      title="The search could not run"
    >
      <p class="callout danger" role="alert">{{ answers.search.message }}</p>
      <SingleFeeds />
      <button class="button" @click="answers.run">Try again</button>
      <button class="link" @click="question.resetSettings">Restore the default settings</button>
    </EmptyState>
    <EmptyState v-else-if="!question.question" :icon="MousePointerClick" :title="prompt">
      <p class="muted">
        {{
          project.overview?.kind === 'edges'
            ? 'Click a stop on the map'
            : 'Click the map, on a stop or anywhere'
        }}, or search for a stop by name. You will see every journey that no other beats on both time and
        fare.
      </p>
    </EmptyState>
  </section>
</template>

<style scoped>
.answer,
.result {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.answer {
  border-left: 1px solid var(--line);
}
.head {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 8px 12px 4px 16px;
}
.shortfalls {
  margin: 4px 16px;
}
.title {
  flex: 1;
  line-height: 1.2;
}
.head .button {
  gap: 4px;
  min-height: 26px;
  padding: 0 8px;
}
h2 {
  font-size: 14px;
}
.lists {
  position: relative;
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 12px;
  padding: 10px 8px 12px 16px;
  overflow-y: auto;
  scrollbar-gutter: stable;
}
</style>
