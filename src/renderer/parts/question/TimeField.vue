<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { computed } from 'vue'
import { formatServiceTime, parseClock } from '../../../shared/format'
import { DEFAULT_ARRIVAL } from '../../../shared/objectives'
import { useQuestion } from '../../state/question'
import ParsedField from '../../ui/ParsedField.vue'

const QUARTER_HOUR = 900
const LABELS = { depart: 'Leave from', arrive: 'Arrive by' }

/** The time of a question on a timetable. With `canArrive`, its label chooses between leaving and arriving. */
const props = defineProps<{ canArrive: boolean }>()
const question = useQuestion()

const end = computed(() => (props.canArrive && question.arrives ? 'arrive' : 'depart'))
const time = computed(() => question.settings[end.value] ?? (end.value === 'arrive' ? DEFAULT_ARRIVAL : 0))

function choose(event: Event): void {
  question.setArrives((event.target as HTMLSelectElement).value === 'arrive')
}
</script>

<template>
  <ParsedField
    :label="LABELS[end]"
    :value="time"
    :format="formatServiceTime"
    :parse="parseClock"
    :nudge="(now, direction) => Math.max(0, now + direction * QUARTER_HOUR)"
    expected="Enter a time such as 07:30."
    @change="question.change({ [end]: $event })"
  >
    <template v-if="canArrive" #label>
      <span class="choice field-label">
        {{ LABELS[end] }}
        <ChevronDown :size="13" />
        <select aria-label="Leave or arrive" :value="end" @change="choose">
          <option v-for="(label, value) in LABELS" :key="value" :value>{{ label }}</option>
        </select>
      </span>
    </template>
  </ParsedField>
</template>

<style scoped>
.choice {
  position: relative;
  display: flex;
  align-items: center;
  justify-self: start;
  gap: 3px;
  border-radius: 3px;
}
.choice:hover {
  color: var(--text);
}
.choice:has(:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}
select {
  position: absolute;
  inset: -4px 0;
  width: 100%;
  background: var(--raised);
  color: var(--text);
  font: inherit;
  opacity: 0;
  cursor: pointer;
}
</style>
