<script setup lang="ts">
import { computed } from 'vue'
import type { Overview } from '../../../shared/overview'
import type { Objective } from '../../../shared/question'
import { useQuestion } from '../../state/question'
import NumberField from '../../ui/NumberField.vue'
import SelectField from '../../ui/SelectField.vue'
import WhenFields from '../question/WhenFields.vue'

type Timing = Objective | 'percentile'

const TIMINGS: { value: Timing; label: string }[] = [
  { value: 'fastest', label: 'Best departure' },
  { value: 'earliest', label: 'Earliest arrival' },
  { value: 'latest', label: 'Latest start' },
  { value: 'percentile', label: 'Typical time' },
]

/** When the rider leaves, and which of the travel times in the window counts. */
const props = defineProps<{ overview: Overview; percentile: number | null }>()
const emit = defineEmits<{ change: [percentile: number | null] }>()
const question = useQuestion()

const hasMinutes = computed(() => props.overview.kind === 'timetable')
const timing = computed<Timing>(() =>
  hasMinutes.value && props.percentile !== null ? 'percentile' : (question.settings.objective ?? 'fastest'),
)

function choose(value: Timing): void {
  emit('change', value === 'percentile' ? 50 : null)
  if (value === 'latest') question.setArrives(true)
  else if (value !== 'percentile') question.change({ objective: value })
}
</script>

<template>
  <WhenFields
    :overview
    :has-window="timing === 'fastest' || timing === 'percentile'"
    :only-leaves="timing === 'percentile'"
  />
  <div class="timing">
    <SelectField
      label="Travel time"
      :value="timing"
      :choices="
        TIMINGS.filter(
          ({ value }) => hasMinutes || value === timing || value === 'fastest' || value === 'earliest',
        )
      "
      @change="choose"
    />
    <NumberField
      v-if="timing === 'percentile'"
      label="Percentile"
      :value="percentile ?? undefined"
      :min="1"
      :max="100"
      :step="5"
      @change="emit('change', $event)"
    />
  </div>
</template>

<style scoped>
.timing {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  grid-auto-columns: 76px;
  grid-auto-flow: column;
  gap: 10px;
}
</style>
