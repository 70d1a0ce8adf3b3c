<script setup lang="ts">
import { computed } from 'vue'
import { BASELINE } from '../../../shared/baseline'
import { describeMoved } from '../../../charts/comparisonWords'
import { formatAmountOf } from '../../../shared/format'
import { unitFormat } from '../../../shared/formatUnits'
import { useAnswers } from '../../parts/comparison/answers'
import ComparisonChart from '../../parts/comparison/ComparisonChart.vue'
import { sharedSettings } from '../../parts/places/settings'
import SingleFeeds from '../../parts/question/SingleFeeds.vue'
import { useQuestion } from '../../state/question'
import { useTabs } from '../../state/tabs'
import WorkStatus from '../../ui/WorkStatus.vue'

/** What a scenario does to the present question. The baseline has nothing to be set against, and stands alone. */
const props = defineProps<{ name: string }>()
const question = useQuestion()
const tabs = useTabs()

const search = useAnswers(
  () => ({ settings: sharedSettings(), before: { scenario: BASELINE }, after: { scenario: props.name } }),
  () => true,
)
const shown = computed(() => {
  if (!search.shown) return null
  const { before, after } = search.shown.result
  const name = search.shown.input.after.scenario ?? BASELINE
  const { objective, points } = after
  if (name !== BASELINE) {
    const compared = { objective, before: { ...before, name: BASELINE }, after: { ...after, name } }
    return { compared, sentence: describeMoved(before, after, objective) }
  }
  const ends = new Set([...points.slice(0, 1), ...points.slice(-1)].map(unitFormat(after).point))
  const extent = `${formatAmountOf(points.length, 'point')}: ${ends.size > 1 ? 'from ' : ''}${[...ends].join(' to ')}.`
  return { compared: { objective, after: { ...after, name } }, sentence: after.noResult?.message ?? extent }
})

function openComparison(): void {
  const { feeds } = question.draft
  tabs.open('comparison', { before: { feeds }, after: { scenario: props.name, feeds } })
}
</script>

<template>
  <div class="effect" role="group" aria-label="Effect" :aria-busy="search.state.kind === 'running'">
    <div class="head">
      <h3 v-if="question.question" class="one-line">
        {{ question.places.from?.name }} to {{ question.places.to?.name }}
      </h3>
      <h3 v-else>Effect on a journey</h3>
      <button v-if="name !== BASELINE" class="link" @click="openComparison">Compare in full</button>
    </div>
    <WorkStatus :state="search.state" @cancel="search.cancel" @run="search.run"><SingleFeeds /></WorkStatus>
    <div v-if="shown" :class="{ outdated: search.isStale }">
      <p role="status">{{ shown.sentence }}</p>
      <ComparisonChart :compared="shown.compared" />
    </div>
    <p v-else-if="!question.question" class="muted">
      <button class="link" @click="tabs.show('journeys')">Choose two places</button>
      to see here what these changes do between them.
    </p>
  </div>
</template>

<style scoped>
.effect {
  position: relative;
  min-height: 110px;
  margin-top: auto;
  padding-top: 10px;
  border-top: 1px solid var(--line);
  --chart-height: clamp(180px, 27vh, 320px);
}
.head {
  display: flex;
  justify-content: space-between;
  gap: 12px;
  margin-bottom: 4px;
}
.effect > .failure {
  margin-inline: 0;
}
h3 {
  font-size: 13px;
}
.head .link {
  flex: none;
}
</style>
