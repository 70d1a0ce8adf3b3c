<script setup lang="ts">
import { computed } from 'vue'
import type { NetworkMap, Overview } from '../../../shared/overview'
import PlaceSetField from '../../parts/places/PlaceSetField.vue'
import MoreSettings from '../../parts/question/MoreSettings.vue'
import RiderFields from '../../parts/question/RiderFields.vue'
import ScenarioField from '../../parts/question/ScenarioField.vue'
import WhenFields from '../../parts/question/WhenFields.vue'
import RidershipField from '../../parts/ridership/RidershipField.vue'
import { useRidership } from '../../parts/ridership/store'
import { useAuditInputs } from './inputs'
import { useView } from './views'

defineProps<{ overview: Overview; network: NetworkMap }>()
const asked = useAuditInputs()
const tables = useRidership()
const view = computed(useView)
</script>

<template>
  <section class="inputs-panel" aria-label="Question">
    <PlaceSetField label="All pairs of" :value="asked.places" @change="asked.change({ places: $event })" />
    <ScenarioField />
    <WhenFields :overview has-window only-leaves />
    <label v-if="tables.shown" class="check">
      <input
        type="checkbox"
        :checked="asked.inputs.usesRidership"
        @change="asked.change({ usesRidership: !asked.inputs.usesRidership })"
      />
      Weigh by ridership
    </label>
    <RidershipField v-if="!tables.shown || asked.inputs.usesRidership" />
    <component :is="view.inputs" v-if="view?.inputs" :overview :network />
    <RiderFields :overview />
    <MoreSettings :overview />
  </section>
</template>
