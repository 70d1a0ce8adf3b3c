<script setup lang="ts">
import { computed } from 'vue'
import { designedCategories } from '../../../shared/designedRiders'
import type { Overview } from '../../../shared/overview'
import { sameName } from '../../../shared/scenarioNames'
import { useQuestion } from '../../state/question'
import { useScenarios } from '../../state/scenarios'
import ChoiceField from './ChoiceField.vue'

const props = defineProps<{ overview: Overview }>()
const question = useQuestion()
const scenarios = useScenarios()

/** One that is chosen stays on the list after its design has gone, so that it can be changed. */
const categories = computed(() => {
  const all = [...props.overview.riderCategories]
  for (const name of [...designedCategories(scenarios.all), question.settings.riderCategory ?? []].flat())
    if (!all.some((each) => each.id === name || sameName(each.name, name))) all.push({ id: name, name })
  return all
})
</script>

<template>
  <ChoiceField
    v-if="categories.length > 0"
    label="Rider category"
    :unset="overview.riderCategories.length > 0 ? 'The feed’s default' : 'Full fare'"
    :choices="categories"
    :value="question.settings.riderCategory"
    @change="question.change({ riderCategory: $event })"
  />
  <ChoiceField
    v-if="overview.media.length > 0"
    label="Fare medium"
    unset="The cheapest"
    :choices="overview.media"
    :value="question.settings.medium"
    @change="question.change({ medium: $event })"
  />
</template>
