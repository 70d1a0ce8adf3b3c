<script setup lang="ts">
import { ArrowUpDown } from '@lucide/vue'
import type { NetworkMap, Overview } from '../../shared/overview'
import RiderFields from '../places/RiderFields.vue'
import ScenarioFields from '../places/ScenarioFields.vue'
import WhenFields from '../places/WhenFields.vue'
import MoreSettings from '../question/MoreSettings.vue'
import PlaceField from '../question/PlaceField.vue'
import { StopSearch } from '../question/stopSearch'
import { useQuestion } from '../question/store'

const props = defineProps<{ overview: Overview; network: NetworkMap }>()
const question = useQuestion()
const search = new StopSearch(props.network.stops)
</script>

<template>
  <section class="inputs-panel" aria-label="Question">
    <div class="places">
      <PlaceField end="from" :search :network />
      <PlaceField end="to" :search :network />
      <button
        class="icon-button swap"
        aria-label="Swap origin and destination"
        title="Swap origin and destination"
        @click="question.swap"
      >
        <ArrowUpDown :size="15" />
      </button>
    </div>
    <WhenFields :overview has-window />
    <ScenarioFields />
    <RiderFields :overview />
    <MoreSettings :overview />
  </section>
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
