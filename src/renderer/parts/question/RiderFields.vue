<script setup lang="ts">
import type { Overview } from '../../../shared/overview'
import { useQuestion } from '../../state/question'
import ChoiceField from './ChoiceField.vue'

defineProps<{ overview: Overview }>()
const question = useQuestion()
</script>

<template>
  <ChoiceField
    v-if="overview.riderCategories.length > 0"
    label="Rider category"
    unset="The feed’s default"
    :choices="overview.riderCategories"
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
