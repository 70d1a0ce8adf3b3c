<script setup lang="ts">
import type { NetworkMap, Overview } from '../../../shared/overview'
import ScenarioFields from '../../parts/places/ScenarioFields.vue'
import MoreSettings from '../../parts/question/MoreSettings.vue'
import PlacePair from '../../parts/question/PlacePair.vue'
import RiderFields from '../../parts/question/RiderFields.vue'
import WhenFields from '../../parts/question/WhenFields.vue'

defineProps<{ overview: Overview; network: NetworkMap }>()
</script>

<template>
  <section class="inputs-panel" aria-label="Question">
    <PlacePair :network />
    <WhenFields :overview has-window only-leaves />
    <ScenarioFields />
    <RiderFields :overview />
    <MoreSettings :overview />
  </section>
</template>
