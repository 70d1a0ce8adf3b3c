<script setup lang="ts">
import { computed } from 'vue'
import { travelFormat } from '../../../charts/placeMaps'
import type { Overview } from '../../../shared/overview'
import { useAnswer } from '../../parts/answer/store'
import FareField from '../../parts/question/FareField.vue'
import RunButton from '../../parts/run/RunButton.vue'
import RunStatus from '../../parts/run/RunStatus.vue'
import { useQuestion } from '../../state/question'
import NumberField from '../../ui/NumberField.vue'
import { useAccessibility } from './store'

const props = defineProps<{ overview: Overview }>()
const access = useAccessibility()
const answers = useAnswer()
const question = useQuestion()

const inSeconds = computed(() => props.overview.timeUnit === 'seconds')
/** A scenario or a choice of feeds may charge in other units than the project's, which only a result tells. */
const units = computed(() => access.shown?.results[0] ?? answers.shown?.answer ?? props.overview)
/** The setting that cuts journeys off before the time budget does, if it does. */
const longest = computed(() => {
  const { maxDuration = Infinity } = question.settings
  return maxDuration < access.inputs.maxTime ? maxDuration : null
})
</script>

<template>
  <div class="controls">
    <NumberField
      label="Time budget"
      :unit="inSeconds ? 'min' : undefined"
      :value="access.inputs.maxTime"
      :min="0"
      :max="inSeconds ? 2880 : 1e12"
      :step="5"
      @change="access.change({ maxTime: $event })"
    />
    <FareField
      :label="`${travelFormat(units).costTitle} budget`"
      :value="access.inputs.maxFare"
      :currency="units.currency"
      unset="No limit"
      @change="access.change({ maxFare: $event ?? null })"
    />
    <RunButton class="run" :runner="access" :is-due="!access.shown || access.isStale" />
  </div>
  <p v-if="longest !== null" class="callout warning small">
    The settings allow no journey longer than {{ longest }}{{ inSeconds ? ' min' : '' }}.
    <button class="link" @click="question.change({ maxDuration: access.inputs.maxTime })">
      Allow the whole budget
    </button>
  </p>
  <RunStatus :state="access.state" :is-stale="access.isStale" />
</template>

<style scoped>
.controls {
  display: grid;
  grid-template-columns: 1fr 1fr 84px;
  align-items: start;
  gap: 10px;
}
.run {
  height: 34px;
  margin-top: 21px;
}
</style>
