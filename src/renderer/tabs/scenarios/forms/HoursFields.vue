<script setup lang="ts">
import { formatServiceTime, parseClock } from '../../../../shared/format'
import NumberField from '../../../ui/NumberField.vue'
import ParsedField from '../../../ui/ParsedField.vue'

type Hours = Record<'from' | 'until' | 'headway', number>

const ENDS = { from: 'From', until: 'Until' }

defineProps<{ hours: Hours }>()
const emit = defineEmits<{ change: [changes: Partial<Hours>] }>()
</script>

<template>
  <div class="side-by-side">
    <NumberField
      label="A run every"
      unit="min"
      :value="Number((hours.headway / 60).toFixed(2))"
      :min="0.5"
      :max="1440"
      :step="1"
      @change="emit('change', { headway: Math.round($event * 60) })"
    />
    <ParsedField
      v-for="(label, end) in ENDS"
      :key="end"
      :label
      :value="hours[end]"
      :format="formatServiceTime"
      :parse="parseClock"
      expected="Enter a time such as 07:30."
      @change="emit('change', { [end]: $event })"
    />
  </div>
</template>
