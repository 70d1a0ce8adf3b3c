<script setup lang="ts">
import { CircleAlert, MousePointerClick } from '@lucide/vue'
import { computed } from 'vue'
import { formatAmountOf, formatShortJourneyCount, totalOf } from '../../shared/format'
import { unitFormat } from '../../shared/formatUnits'
import { useQuestion } from '../question/store'
import EmptyState from '../ui/EmptyState.vue'
import AnswerWarnings from './AnswerWarnings.vue'
import JourneyList from './JourneyList.vue'
import NoJourney from './NoJourney.vue'
import OptionList from './OptionList.vue'
import PointSummary from './PointSummary.vue'
import SearchStatus from './SearchStatus.vue'
import { useSelection } from './selection'
import StaircaseChart from './StaircaseChart.vue'
import { useAnswer } from './store'

defineOptions({ inheritAttrs: false })

const answers = useAnswer()
const question = useQuestion()
const selection = useSelection()

const answer = computed(() => answers.shown?.answer ?? null)
const format = computed(() => answer.value && unitFormat(answer.value))
const extent = computed(() => {
  const points = answer.value?.points ?? []
  return `${formatAmountOf(points.length, 'point')} · ${formatShortJourneyCount(totalOf(points))}`
})
const prompt = computed(() => {
  const { from, to } = question.places
  return from ? 'Now choose a destination' : to ? 'Now choose an origin' : 'Choose two places'
})
</script>

<template>
  <section class="answer" aria-label="Answer" :aria-busy="answers.search.kind === 'running'">
    <SearchStatus />
    <div v-if="answer && format" class="result" :class="{ stale: answers.isStale }" :inert="answers.isStale">
      <template v-if="selection.point">
        <div class="head">
          <h2>{{ format.costTitle }} against {{ format.timeTitle.toLowerCase() }}</h2>
          <p class="muted small" role="status">{{ extent }}</p>
        </div>
        <StaircaseChart :answer />
        <PointSummary :answer :format />
        <div :key="selection.choice.point" class="lists">
          <AnswerWarnings :warnings="answer.warnings" />
          <OptionList :point="selection.point" />
          <JourneyList :point="selection.point" :format />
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
      <button class="button" @click="answers.run">Try again</button>
      <button class="link" @click="question.resetSettings">Restore the default settings</button>
    </EmptyState>
    <EmptyState v-else-if="!question.question" :icon="MousePointerClick" :title="prompt">
      <p class="muted">
        Click the map, on a stop or anywhere, or search for a stop by name. You will see every journey that no
        other beats on both time and fare.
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
/* The delay spares an answer that is replaced at once from blinking. */
.stale {
  filter: grayscale(1);
  opacity: 0.45;
  transition:
    opacity 0.1s 0.12s,
    filter 0.1s 0.12s;
}
.head {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: 12px;
  padding: 12px 16px 4px;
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
