<script setup lang="ts">
import { Play } from '@lucide/vue'
import { computed } from 'vue'
import { travelFormat } from '../../../charts/placeMaps'
import type { Overview } from '../../../shared/overview'
import { useAnswer } from '../../parts/answer/store'
import FareField from '../../parts/question/FareField.vue'
import SingleFeeds from '../../parts/question/SingleFeeds.vue'
import { useQuestion } from '../../state/question'
import NumberField from '../../ui/NumberField.vue'
import ProgressBar from '../../ui/ProgressBar.vue'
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
    <button
      class="button run"
      :class="{ primary: access.state.kind !== 'running' && (!access.shown || access.isStale) }"
      @click="access.state.kind === 'running' ? access.cancel() : access.run()"
    >
      <template v-if="access.state.kind === 'running'">Cancel</template>
      <template v-else><Play :size="14" /> Run</template>
    </button>
  </div>
  <p v-if="longest !== null" class="callout warning small">
    The settings allow no journey longer than {{ longest }}{{ inSeconds ? ' min' : '' }}.
    <button class="link" @click="question.change({ maxDuration: access.inputs.maxTime })">
      Allow the whole budget
    </button>
  </p>
  <ProgressBar v-if="access.state.kind === 'running'" :progress="access.state.progress" label="Searching" />
  <template v-else-if="access.state.kind === 'failed'">
    <p class="callout danger" role="alert">{{ access.state.message }}</p>
    <SingleFeeds />
  </template>
  <p v-else-if="access.state.kind === 'cancelled'" class="callout small" role="status">
    The run was cancelled.
  </p>
  <p v-else-if="access.isStale" class="callout small" role="status">
    The inputs have changed since this result. Run again to bring it up to date.
  </p>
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
