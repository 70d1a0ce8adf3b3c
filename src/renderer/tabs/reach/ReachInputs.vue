<script setup lang="ts">
import type { NetworkMap, Overview } from '../../../shared/overview'
import ImportPlaces from '../../parts/places/ImportPlaces.vue'
import PlaceSetField from '../../parts/places/PlaceSetField.vue'
import ScenarioFields from '../../parts/places/ScenarioFields.vue'
import TimingFields from '../../parts/places/TimingFields.vue'
import MoreSettings from '../../parts/question/MoreSettings.vue'
import PlaceField from '../../parts/question/PlaceField.vue'
import RiderFields from '../../parts/question/RiderFields.vue'
import { useReach } from './store'

defineProps<{ overview: Overview; network: NetworkMap }>()
const reach = useReach()
</script>

<template>
  <section class="inputs-panel" aria-label="Question">
    <div class="origin">
      <PlaceField end="from" :network />
      <button class="link small" @click="reach.movingOrigin = !reach.movingOrigin">
        {{ reach.movingOrigin ? 'Keep this origin' : 'Pick on the map' }}
      </button>
    </div>
    <PlaceSetField
      label="Destinations"
      :value="reach.places"
      :streets="reach.streets"
      @change="reach.change({ places: $event })"
    />
    <ImportPlaces :choose="(places) => reach.change({ places })" />
    <TimingFields
      :overview
      :percentile="reach.inputs.percentile"
      @change="reach.change({ percentile: $event })"
    />
    <ScenarioFields :other="reach.inputs.other" @change="reach.change({ other: $event })" />
    <RiderFields :overview />
    <MoreSettings :overview />
  </section>
</template>

<style scoped>
.origin {
  position: relative;
}
.origin > .link {
  position: absolute;
  top: 0;
  right: 0;
}
</style>
