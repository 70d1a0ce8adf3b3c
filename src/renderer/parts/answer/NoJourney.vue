<script setup lang="ts">
import { SearchX } from '@lucide/vue'
import { computed } from 'vue'
import type { Answer } from '../../../shared/answer'
import { localizeDates } from '../../../shared/format'
import { otherWarnings } from '../../../shared/shortfalls'
import { useQuestion } from '../../state/question'
import EmptyState from '../../ui/EmptyState.vue'
import AnswerWarnings from './AnswerWarnings.vue'
import ServiceWarnings from './ServiceWarnings.vue'

const props = defineProps<{ answer: Answer }>()
const question = useQuestion()
/** A warning offers no second way to change what a button already changes. */
const shortfalls = computed(() => {
  const { noResult, shortfalls: all = [] } = props.answer
  const offered = noResult?.mends.flatMap(({ change }) => Object.keys(change)) ?? []
  return all
    .filter(({ message }) => message !== noResult?.message)
    .map(({ message, mends }) => ({
      message,
      mends: mends.filter(({ change }) => !offered.some((field) => field in change)),
    }))
})
</script>

<template>
  <EmptyState :icon="SearchX" title="No journey">
    <p class="muted" role="status">{{ localizeDates(answer.noResult?.message ?? '') }}</p>
    <div class="mends" role="group" aria-label="Ways to mend the question">
      <button
        v-for="(mend, index) in answer.noResult?.mends"
        :key="mend.label"
        class="button"
        :class="{ primary: index === 0 }"
        @click="question.change(mend.change)"
      >
        {{ localizeDates(mend.label) }}
      </button>
    </div>
    <ServiceWarnings :shortfalls />
    <AnswerWarnings
      :warnings="otherWarnings([answer]).filter((warning) => warning !== answer.noResult?.message)"
    />
  </EmptyState>
</template>

<style scoped>
.mends {
  display: grid;
  gap: 8px;
  margin: 6px 0;
}
</style>
