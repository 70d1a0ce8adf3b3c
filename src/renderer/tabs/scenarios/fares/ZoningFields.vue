<script setup lang="ts">
import { computed } from 'vue'
import type { FareDesign } from '../../../../shared/fares'
import type { MapStop, NetworkMap } from '../../../../shared/overview'
import StopField from '../../../parts/question/StopField.vue'
import { placeAt } from '../../../state/ends'
import ParsedField from '../../../ui/ParsedField.vue'
import { parseRadii } from './design'

type Rings = Extract<FareDesign['zones'], { kind: 'rings' }>

const props = defineProps<{ rings: Rings; network: NetworkMap }>()
const emit = defineEmits<{ change: [rings: Rings] }>()

const centre = computed(() => {
  const { lat, lon } = props.rings.centre
  return props.network.stops.find((stop) => stop.lat === lat && stop.lon === lon) ?? placeAt(lat, lon)
})

function centreOn({ lat, lon }: MapStop): void {
  if (lat !== null && lon !== null) emit('change', { ...props.rings, centre: { lat, lon } })
}
</script>

<template>
  <div class="side-by-side">
    <StopField label="Centre of the rings" :chosen="centre" :network @choose="centreOn" />
    <ParsedField
      label="Outer edge of each ring (the last has none)"
      unit="km"
      :value="rings.radii"
      :format="(radii) => radii.map((radius) => radius / 1000).join(', ')"
      :parse="parseRadii"
      expected="Enter up to 50 rising distances, such as 3, 6.5, 10."
      @change="emit('change', { ...rings, radii: $event })"
    />
  </div>
</template>
