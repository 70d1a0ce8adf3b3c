<script setup lang="ts">
import type { Overview } from '../../../shared/overview'
import ImportPlaces from '../../parts/places/ImportPlaces.vue'
import PlaceSetField from '../../parts/places/PlaceSetField.vue'
import ScenarioFields from '../../parts/places/ScenarioFields.vue'
import TimingFields from '../../parts/places/TimingFields.vue'
import MoreSettings from '../../parts/question/MoreSettings.vue'
import RiderFields from '../../parts/question/RiderFields.vue'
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
