<script setup lang="ts">
import type { Journey } from '../../../shared/answer'
import { formatCount } from '../../../shared/format'
import type { UnitFormat } from '../../../shared/formatUnits'
import JourneyHeading from './JourneyHeading.vue'
import JourneyTimeline from './JourneyTimeline.vue'

/** Of a longer number, the end alone tells one row from the next. */
const LONGEST_NUMBER = 11

/** `name` is that of the list's radio group. `number` counts from 1, and is null where it is not to be shown. */
defineProps<{
  journey: Journey
  format: UnitFormat
  name: string
  chosen: boolean
  number: bigint | null
  /** In a group, it takes the place of the times and routes. */
  difference: string
}>()
const emit = defineEmits<{ choose: [] }>()

const shortened = (digits: string): string =>
  digits.length > LONGEST_NUMBER ? `…${digits.slice(-7)}` : digits
</script>

<template>
  <li :class="{ chosen, grouped: difference }">
    <label>
      <input class="cover" type="radio" :name :checked="chosen" @change="emit('choose')" />
      <span v-if="number !== null" class="muted small figures">No. {{ shortened(formatCount(number)) }}</span>
      <span v-if="difference" class="difference small">{{ difference }}</span>
      <JourneyHeading v-else :journey :format />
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
.grouped:not(.chosen) {
  border-color: transparent;
}
.grouped label {
  padding: 4px 6px;
}
.difference {
  flex: 1 1 60%;
  overflow-wrap: anywhere;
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
