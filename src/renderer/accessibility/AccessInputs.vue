<script setup lang="ts">
import type { Overview } from '../../shared/overview'
import ImportPlaces from '../places/ImportPlaces.vue'
import PlaceSetField from '../places/PlaceSetField.vue'
import ScenarioFields from '../places/ScenarioFields.vue'
import TimingFields from '../places/TimingFields.vue'
import MoreSettings from '../question/MoreSettings.vue'
import RiderFields from '../question/RiderFields.vue'
import MatrixExport from './MatrixExport.vue'
import { useAccessibility } from './store'

defineOptions({ inheritAttrs: false })
defineProps<{ overview: Overview }>()
const access = useAccessibility()
</script>

<template>
  <section class="inputs-panel" aria-label="Question">
    <PlaceSetField label="Origins" :value="access.origins" @change="access.change({ origins: $event })" />
    <PlaceSetField
      label="Destinations"
      :value="access.destinations"
      @change="access.change({ destinations: $event })"
    />
    <ImportPlaces :choose="(name) => access.change({ origins: name, destinations: name })" />
    <TimingFields
      :overview
      :percentile="access.inputs.percentile"
      @change="access.change({ percentile: $event })"
    />
    <ScenarioFields :other="access.inputs.other" @change="access.change({ other: $event })" />
    <RiderFields :overview />
    <MoreSettings :overview />
    <MatrixExport />
  </section>
</template>
