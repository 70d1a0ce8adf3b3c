<script setup lang="ts">
import { computed } from 'vue'
import type { Shortfall } from '../../../shared/answer'
import { localizeDates } from '../../../shared/format'
import { useQuestion } from '../../state/question'
import AnswerWarnings from './AnswerWarnings.vue'

/** Stands above the figures that it undermines. `keepsDate`: the question's date is not the one that applies. */
const props = defineProps<{ shortfalls: Shortfall[] | undefined; keepsDate?: boolean }>()
const question = useQuestion()

const mends = computed(() => {
  const all = props.shortfalls?.flatMap((each) => each.mends) ?? []
  const apt = all.filter(({ change }) => !(props.keepsDate && change.date))
  return [...new Map(apt.map((mend) => [mend.label, mend])).values()]
})
</script>

<template>
  <AnswerWarnings
    v-if="shortfalls?.length"
    :warnings="shortfalls.map(({ message }) => message)"
    aria-label="Missing service"
  >
    <template v-if="mends.length > 0" #default>
      <button v-for="{ label, change } in mends" :key="label" class="link" @click="question.change(change)">
        {{ localizeDates(label) }}
      </button>
    </template>
  </AnswerWarnings>
</template>
