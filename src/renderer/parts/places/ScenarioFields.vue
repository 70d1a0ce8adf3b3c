<script setup lang="ts">
import { computed } from 'vue'
import { useQuestion } from '../../state/question'
import SelectField from '../../ui/SelectField.vue'
import { currentScenario, scenarioNames, scenarioPair } from './scenarios'

/** The question's scenario, and the one that it is compared with unless `other` is left out. */
defineProps<{ other?: string | null }>()
const emit = defineEmits<{ change: [other: string | null] }>()
const question = useQuestion()

const choices = computed(() => scenarioNames().map((name) => ({ value: name, label: name })))
const others = computed(() => [
  { value: null, label: 'None' },
  ...choices.value.filter(({ value }) => value !== currentScenario()),
])
</script>

<template>
  <div v-if="choices.length > 1" class="side-by-side">
    <SelectField
      label="Scenario"
      :value="currentScenario() ?? choices[0].value"
      :choices
      @change="question.setScenario"
    />
    <SelectField
      v-if="other !== undefined"
      label="Compare with"
      :value="scenarioPair(other).length > 0 ? other : null"
      :choices="others"
      @change="emit('change', $event)"
    />
  </div>
</template>
