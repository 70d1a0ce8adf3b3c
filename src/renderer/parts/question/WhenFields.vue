<script setup lang="ts">
import { formatServiceTime, parseClock } from '../../../shared/format'
import type { Overview } from '../../../shared/overview'
import { useImport } from '../../state/import'
import { useQuestion } from '../../state/question'
import NumberField from '../../ui/NumberField.vue'
import ParsedField from '../../ui/ParsedField.vue'
import BoundField from './BoundField.vue'
import DateField from './DateField.vue'
import ServiceHours from './ServiceHours.vue'

const QUARTER_HOUR = 900

/** `withoutDate`: the date is chosen elsewhere. */
defineProps<{ overview: Overview; hasWindow: boolean; withoutDate?: boolean }>()
const question = useQuestion()
const imports = useImport()
</script>

<template>
  <DateField
    v-if="!withoutDate && overview.calendar && question.settings.date"
    :date="question.settings.date"
    :calendar="overview.calendar"
    @change="question.change({ date: $event })"
  />
  <p
    v-else-if="overview.kind === 'timetable' && !overview.calendar"
    class="callout warning small"
    role="note"
  >
    This timetable has no day with service.
    <button class="link" @click="imports.showSources">See what was imported</button>
  </p>
  <div v-if="overview.kind === 'edges'" class="side-by-side">
    <BoundField
      label="Leave from"
      :kind="overview.timeUnit === 'seconds' ? 'clock' : 'decimal'"
      :value="question.settings.depart"
      @change="question.change({ depart: $event })"
    />
    <BoundField
      v-if="hasWindow"
      label="Window"
      :kind="overview.timeUnit === 'seconds' ? 'minutes' : 'decimal'"
      :value="question.settings.window"
      @change="question.change({ window: $event })"
    />
  </div>
  <div v-else class="side-by-side">
    <ParsedField
      label="Leave from"
      :value="question.settings.depart ?? 0"
      :format="formatServiceTime"
      :parse="parseClock"
      :nudge="(time, direction) => Math.max(0, time + direction * QUARTER_HOUR)"
      expected="Enter a time such as 07:30."
      @change="question.change({ depart: $event })"
    />
    <NumberField
      v-if="hasWindow"
      label="Window"
      unit="min"
      :value="question.settings.window"
      :min="0"
      :max="1440"
      :step="15"
      @change="question.change({ window: $event })"
    />
  </div>
  <ServiceHours v-if="overview.calendar" :has-window />
</template>
