<script setup lang="ts">
import { ArrowUpDown } from '@lucide/vue'
import type { NetworkMap } from '../../../shared/overview'
import { useQuestion } from '../../state/question'
import PlaceField from './PlaceField.vue'

defineProps<{ network: NetworkMap }>()
const question = useQuestion()
</script>

<template>
  <div class="places">
    <PlaceField end="from" :network />
    <PlaceField end="to" :network />
    <button
      class="icon-button swap"
      aria-label="Swap origin and destination"
      title="Swap origin and destination"
      @click="question.swap"
    >
      <ArrowUpDown :size="15" />
    </button>
  </div>
</template>

<style scoped>
.places {
  position: relative;
  display: grid;
  gap: 10px;
}
.swap {
  position: absolute;
  top: 59px;
  right: 4px;
  width: 26px;
  height: 24px;
}
</style>
