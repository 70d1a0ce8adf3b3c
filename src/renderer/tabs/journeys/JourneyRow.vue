<script setup lang="ts">
import type { Journey } from '../../../shared/answer'
import { formatCount } from '../../../shared/format'
import type { UnitFormat } from '../../../shared/formatUnits'
import { edgesOf, formatEdges, hasNoLines, routesOf } from '../../ui/legs'
import JourneyTimeline from './JourneyTimeline.vue'
import RouteSummary from './RouteSummary.vue'

/** Of a longer number, the end alone tells one row from the next. */
const LONGEST_NUMBER = 11

/** `name` is that of the list's radio group. `number` counts from 1, and is null where it is not to be shown. */
defineProps<{ journey: Journey; format: UnitFormat; name: string; chosen: boolean; number: bigint | null }>()
const emit = defineEmits<{ choose: [] }>()

const shortened = (digits: string): string =>
  digits.length > LONGEST_NUMBER ? `…${digits.slice(-7)}` : digits
</script>

<template>
  <li :class="{ chosen }">
    <label>
      <input class="cover" type="radio" :name :checked="chosen" @change="emit('choose')" />
      <span v-if="number !== null" class="muted small figures">No. {{ shortened(formatCount(number)) }}</span>
      <strong class="figures">{{ format.clock(journey.start) }} – {{ format.clock(journey.arrival) }}</strong>
      <span v-if="hasNoLines(journey)" class="muted small figures">{{ formatEdges(edgesOf(journey)) }}</span>
      <RouteSummary v-else :routes="routesOf(journey)" />
      <span class="marks small">
        <span v-if="journey.estimated" class="mark">Estimated fare</span>
        <span v-if="journey.revisits" class="mark">Doubles back</span>
        <span v-else-if="journey.findings.length > 0" class="mark">Fare finding</span>
      </span>
    </label>
    <JourneyTimeline v-if="chosen" :journey :format />
  </li>
</template>

<style scoped>
li {
  border: 1px solid var(--line);
  border-radius: 8px;
}
li:not(.chosen):hover {
  background: var(--sunken);
}
.chosen {
  border-color: var(--accent);
}
label {
  position: relative;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 10px;
  padding: 7px 10px;
  border-radius: 7px;
}
.marks {
  display: flex;
  gap: 4px;
  margin-left: auto;
}
.marks:empty {
  display: none;
}
.mark {
  padding: 0 7px;
  border-radius: 9px;
  background: var(--warning-wash);
  color: var(--warning);
}
</style>
