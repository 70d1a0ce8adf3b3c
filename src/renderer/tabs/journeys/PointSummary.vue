<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import type { Answer } from '../../../shared/answer'
import { formatJourneyCount, formatShortJourneyCount } from '../../../shared/format'
import type { UnitFormat } from '../../../shared/formatUnits'
import { useSelection } from '../../parts/answer/selection'

/** A longer count would push the journeys out of view. */
const MOST_DIGITS = 100

const props = defineProps<{ answer: Answer; format: UnitFormat }>()
const selection = useSelection()
const index = computed(() => selection.choice.point)
const point = computed(() => props.answer.points[index.value])
const last = computed(() => props.answer.points.length - 1)
const better = computed(() => (props.answer.objective === 'latest' ? 'Later' : 'Faster'))

const comparison = computed(() => {
  const { points, costUnit } = props.answer
  const cheapest = costUnit === 'boardings' ? 'The fewest boardings' : 'The cheapest'
  if (last.value === 0)
    return `${cheapest} and also the ${props.answer.objective === 'latest' ? 'latest' : 'quickest'}: there is nothing to trade.`
  const faster = Math.min(index.value, last.value - 1)
  const { sentence } = props.format.priceOfSpeed(points[faster], points[faster + 1])
  return index.value === last.value ? `${cheapest}. The next is ${sentence}` : sentence
})

function step(by: number): void {
  if (props.answer.points[index.value + by]) selection.choosePoint(index.value + by)
}
</script>

<template>
  <div class="summary" role="group" aria-label="Chosen point">
    <div class="text">
      <h3>
        <span
          >{{ answer.timeUnit === 'plain' ? format.timeTitle : '' }} {{ format.pointTime(point.time) }}</span
        >
        <span>{{ answer.costUnit === 'plain' ? format.costTitle : '' }} {{ format.cost(point.cost) }}</span>
        <span class="count" :title="formatJourneyCount(point)">{{
          point.count.length > MOST_DIGITS ? formatShortJourneyCount(point) : formatJourneyCount(point)
        }}</span>
      </h3>
      <p class="small">{{ comparison }}</p>
    </div>
    <template v-if="last > 0">
      <button
        class="icon-button"
        :aria-label="`${better} point`"
        :title="better"
        :aria-disabled="index === 0"
        @click="step(-1)"
      >
        <ChevronLeft :size="18" />
      </button>
      <button
        class="icon-button"
        aria-label="Cheaper point"
        title="Cheaper"
        :aria-disabled="index === last"
        @click="step(1)"
      >
        <ChevronRight :size="18" />
      </button>
    </template>
  </div>
</template>

<style scoped>
.summary {
  display: flex;
  align-items: center;
  padding: 8px 8px 9px 16px;
  border-block: 1px solid var(--line);
  background: var(--accent-wash);
}
.text {
  flex: 1;
  min-width: 0;
}
h3 {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 14px;
  font-size: 16px;
}
.count {
  color: var(--accent);
  font-size: 13px;
  overflow-wrap: anywhere;
}
</style>
