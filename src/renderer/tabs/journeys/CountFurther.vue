<script setup lang="ts">
import { computed } from 'vue'
import type { Answer } from '../../../shared/answer'
import { formatCount } from '../../../shared/format'
import { MOST_COUNT_BUDGET } from '../../parts/question/limits'
import { useQuestion } from '../../state/question'

const FACTOR = 10

const props = defineProps<{ answer: Answer }>()
const question = useQuestion()
const budget = computed(() => props.answer.settings.countBudget ?? 0)
const raised = computed(() => Math.min(MOST_COUNT_BUDGET, Math.max(budget.value, 100) * FACTOR))
</script>

<template>
  <button
    v-if="raised > budget"
    class="button"
    :title="`Raises the count budget to ${formatCount(raised)}`"
    @click="question.change({ countBudget: raised })"
  >
    Count further
  </button>
  <p v-else>The count budget is at its greatest. Tighter bounds leave fewer journeys to count.</p>
</template>

<style scoped>
.button {
  min-height: 26px;
  padding: 2px 10px;
  color: var(--text);
}
</style>
