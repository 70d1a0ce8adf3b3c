<script setup lang="ts">
import { computed } from 'vue'
import type { Reach } from '../../../shared/analysis'
import { travelFormat } from '../../../charts/placeMaps'
import { roundBounds } from '../../../charts/scales'
import { distinctFares, faresCompare, faresOf, longestTime, type Measure } from '../../../shared/reach'
import LimitSlider from '../../ui/LimitSlider.vue'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import { useReach } from './store'

const TIME_STEPS = 150

const props = defineProps<{ reaches: Reach[] }>()
const reach = useReach()

const format = computed(() => travelFormat(props.reaches[0]))
const hasFares = computed(() => faresCompare(props.reaches))
const measures = computed<{ value: Measure; label: string }[]>(() => [
  { value: 'time', label: format.value.timeTitle },
  { value: 'fare', label: format.value.costTitle },
])

const roundTimes = computed(() =>
  roundBounds(
    longestTime(props.reaches),
    props.reaches[0].timeUnit === 'seconds' ? 'clock' : 'decimal',
    TIME_STEPS,
  ),
)
const paidFares = computed(() => faresOf(props.reaches))

// A limit that was set for another origin stays a step of its slider.
const times = computed(() => {
  const { maxTime } = reach.inputs
  return [...new Set([...roundTimes.value, ...(maxTime === null ? [] : [maxTime])])].sort((a, b) => a - b)
})
const fares = computed(() => {
  const { maxFare } = reach.inputs
  return distinctFares([...(maxFare === null ? [] : [maxFare]), ...paidFares.value])
})
</script>

<template>
  <SegmentedControl
    v-if="hasFares"
    label="Colour by"
    :choices="measures"
    :model-value="reach.inputs.measure"
    @update:model-value="reach.change({ measure: $event })"
  />
  <div class="side-by-side sliders">
    <LimitSlider
      label="Time budget"
      :steps="times"
      :value="reach.inputs.maxTime"
      :format="format.duration"
      @slide="reach.preview({ maxTime: $event })"
      @change="reach.change({})"
    />
    <LimitSlider
      v-if="hasFares"
      :label="reaches[0].costUnit === 'boardings' ? 'Budget' : `${format.costTitle} budget`"
      :steps="fares"
      :value="reach.inputs.maxFare"
      :format="format.cost"
      @slide="reach.preview({ maxFare: $event })"
      @change="reach.change({})"
    />
  </div>
  <p v-if="!hasFares" class="callout small">
    These scenarios count fares in different units, so only travel times are compared.
  </p>
</template>

<style scoped>
.sliders {
  gap: 20px;
}
</style>
