<script setup lang="ts">
import { useQuestion } from '../../state/question'
import { useScenarios } from '../../state/scenarios'
import SelectField from '../../ui/SelectField.vue'

const scenarios = useScenarios()
const question = useQuestion()
</script>

<template>
  <SelectField
    v-if="scenarios.names.length > 1"
    label="Scenario"
    :value="question.settings.scenario ?? scenarios.names[0]"
    :choices="scenarios.names.map((name) => ({ value: name, label: name }))"
    @change="question.setScenario"
  />
</template>
