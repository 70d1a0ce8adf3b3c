<script setup lang="ts">
import type { Overview } from '../../../shared/overview'
import { useImport } from '../../state/import'
import { useQuestion } from '../../state/question'
import NumberField from '../../ui/NumberField.vue'
import BoundField from './BoundField.vue'
import DateField from './DateField.vue'
import ServiceHours from './ServiceHours.vue'
import TimeField from './TimeField.vue'

/** `withoutDate`: the date is chosen elsewhere. `onlyLeaves`: the result goes by departures, whatever the objective. */
defineProps<{ overview: Overview; hasWindow: boolean; withoutDate?: boolean; onlyLeaves?: boolean }>()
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
    <TimeField :can-arrive="!onlyLeaves" />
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
  <ServiceHours v-if="overview.calendar" :has-window :arrives="!onlyLeaves && question.arrives" />
</template>
