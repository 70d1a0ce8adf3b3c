<script setup lang="ts">
import { CircleCheck, CircleX } from '@lucide/vue'
import { computed } from 'vue'
import type { Answer } from '../../../../shared/answer'
import type { Budget } from '../../../../shared/budget'
import { parseDecimal } from '../../../../shared/format'
import type { UnitFormat } from '../../../../shared/formatUnits'
import { useSelection } from '../../../parts/answer/selection'
import BoundField from '../../../parts/question/BoundField.vue'
import ParsedField from '../../../ui/ParsedField.vue'
import { useBudget } from './store'
import { verdictOn } from './verdict'

const TIME_FIELDS = {
  fastest: { label: 'Most time', kind: 'seconds-as-minutes' },
  earliest: { label: 'Arrive by', kind: 'clock' },
  latest: { label: 'Start from', kind: 'start' },
} as const

const props = defineProps<{ answer: Answer; budget: Budget; format: UnitFormat }>()
const store = useBudget()
const selection = useSelection()

const inSeconds = computed(() => props.answer.timeUnit === 'seconds')
const verdict = computed(() => verdictOn(props.answer.points, props.budget, props.format))
</script>

<template>
  <div class="budget" role="group" aria-label="Budget">
    <div class="bounds">
      <BoundField
        :key="answer.objective"
        :label="TIME_FIELDS[answer.objective].label"
        :kind="!inSeconds ? 'decimal' : TIME_FIELDS[answer.objective].kind"
        :value="budget.time"
        @change="store.setTime"
      />
      <ParsedField
        :label="`Most ${format.costTitle.toLowerCase()}`"
        :value="budget.cost ?? ''"
        :format="String"
        :parse="(text) => (text.trim() ? parseDecimal(text) : '')"
        :unit="answer.currency ?? undefined"
        placeholder="No bound"
        expected="Enter an amount such as 2.50."
        @change="store.setCost($event || undefined)"
      />
    </div>
    <p class="verdict small" :class="{ unmet: !verdict.isMet }" role="status">
      <component :is="verdict.isMet ? CircleCheck : CircleX" :size="15" />
      <span>
        <strong>{{ verdict.isMet ? 'Yes. ' : 'No. ' }}</strong>
        <template v-for="(phrase, index) in verdict.phrases" :key="index">
          <template v-if="typeof phrase === 'string'">{{ phrase }}</template>
          <button v-else class="link" @click="selection.choosePoint(phrase.point)" v-text="phrase.text" />
        </template>
      </span>
    </p>
  </div>
</template>

<style scoped>
.budget {
  display: grid;
  gap: 6px;
  padding: 0 16px 8px;
}
.bounds {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 14px;
}
.field {
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  column-gap: 8px;
}
.field :deep(.input) {
  gap: 4px;
  height: 28px;
  padding: 0 8px;
}
.field :deep(.field-error) {
  grid-column: 1 / -1;
}
.verdict {
  display: flex;
  gap: 6px;
}
svg {
  margin-top: 1px;
  color: var(--accent);
}
.unmet svg {
  color: var(--danger);
}
</style>
