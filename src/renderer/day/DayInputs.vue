<script setup lang="ts">
import type { NetworkMap, Overview } from '../../shared/overview'
import ScenarioFields from '../places/ScenarioFields.vue'
import MoreSettings from '../question/MoreSettings.vue'
import PlacePair from '../question/PlacePair.vue'
import RiderFields from '../question/RiderFields.vue'
import WhenFields from '../question/WhenFields.vue'

defineProps<{ overview: Overview; network: NetworkMap }>()
</script>

<template>
  <section class="inputs-panel" aria-label="Question">
    <PlacePair :network />
    <WhenFields :overview has-window />
    <ScenarioFields />
    <RiderFields :overview />
    <MoreSettings :overview />
  </section>
</template>
