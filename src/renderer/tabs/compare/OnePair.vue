<script setup lang="ts">
import { MousePointerClick } from '@lucide/vue'
import { computed } from 'vue'
import { SIDES } from '../../../charts/comparisonLayout'
import { describeMoved, SIDE_TITLES } from '../../../charts/comparisonWords'
import { localizeDates } from '../../../shared/format'
import { otherWarnings, shortfallsOf } from '../../../shared/shortfalls'
import AnswerWarnings from '../../parts/answer/AnswerWarnings.vue'
import ServiceWarnings from '../../parts/answer/ServiceWarnings.vue'
import ComparisonChart from '../../parts/comparison/ComparisonChart.vue'
import SingleFeeds from '../../parts/question/SingleFeeds.vue'
import { useQuestion } from '../../state/question'
import { useTabs } from '../../state/tabs'
import EmptyState from '../../ui/EmptyState.vue'
import WorkStatus from '../../ui/WorkStatus.vue'
import MovedTable from './MovedTable.vue'
import PointTable from './PointTable.vue'
import { useComparison } from './results'
import { useCompare } from './store'

const compare = useCompare()
const comparison = useComparison()
const question = useQuestion()
const tabs = useTabs()
const { search } = comparison

const shown = computed(() => {
  if (!search.shown) return null
  const { before, after } = search.shown.result
  const { names } = comparison
  function withSide(warning: string): string {
    const sides = SIDES.filter((side) => ({ before, after })[side].warnings.includes(warning))
    return sides.length === 1 ? `${SIDE_TITLES[sides[0]]}: ${warning}` : warning
  }
  const reasons = [before, after].map(({ noResult }) => noResult?.message)
  return {
    reasons:
      reasons[0] && reasons[0] === reasons[1]
        ? [reasons[0]]
        : SIDES.flatMap((side, index) => (reasons[index] ? `${SIDE_TITLES[side]}: ${reasons[index]}` : [])),
    sides: { before, after },
    areAlike: names.before === SIDE_TITLES.before && names.after === SIDE_TITLES.after,
    sentence: describeMoved(before, after, after.objective),
    compared: {
      objective: after.objective,
      before: { ...before, name: names.before },
      after: { ...after, name: names.after },
    },
    shortfalls: shortfallsOf([before, after])
      .filter(({ message }) => !reasons.includes(message))
      .map(({ message, mends }) => ({ message: withSide(message), mends })),
    warnings: otherWarnings([before, after])
      .filter((warning) => !reasons.includes(warning))
      .map(withSide),
  }
})
</script>

<template>
  <WorkStatus :state="search.state" @cancel="search.cancel" @run="search.run"
    ><SingleFeeds :choose="compare.shareFeeds"
  /></WorkStatus>
  <div v-if="shown" class="result" :class="{ outdated: search.isStale }" :inert="search.isStale">
    <ServiceWarnings :shortfalls="shown.shortfalls" :keeps-date="compare.hasOwnDates" />
    <p v-if="shown.areAlike" class="callout">
      Both sides are the same. Choose another scenario or date for one of them, or
      <button class="link" @click="tabs.show('scenarios')">make a scenario</button>.
    </p>
    <p v-else class="finding" role="status">{{ shown.sentence }}</p>
    <p v-for="reason in shown.reasons" :key="reason" class="callout warning small">
      {{ localizeDates(reason) }}
    </p>
    <template v-if="comparison.chosen">
      <ComparisonChart
        class="chart"
        :compared="shown.compared"
        :chosen="comparison.chosen"
        @choose="comparison.chosen = $event"
      />
      <MovedTable v-bind="shown.sides" />
      <PointTable v-bind="shown.sides" :chosen="comparison.chosen" @choose="comparison.chosen = $event" />
    </template>
    <AnswerWarnings :warnings="shown.warnings" />
  </div>
  <EmptyState v-else-if="!question.question" :icon="MousePointerClick" title="Choose two places">
    <p class="muted">
      Click the map, or search for a stop by name. You will see times and fares between them before and after,
      on one chart.
    </p>
  </EmptyState>
</template>

<style scoped>
.result {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
  padding: 0 16px 12px;
}
.finding {
  font-weight: 500;
}
.result > .chart {
  margin-top: 0;
}
</style>
