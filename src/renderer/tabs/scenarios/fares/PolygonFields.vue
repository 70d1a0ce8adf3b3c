<script setup lang="ts">
import { PenLine } from '@lucide/vue'
import { computed, ref } from 'vue'
import { MOST_FARE_ZONES } from '../../../../shared/fares'
import { formatAmountOf } from '../../../../shared/format'
import type { NetworkMap } from '../../../../shared/overview'
import { usePlaces } from '../../../parts/places/store'
import { call, messageOf } from '../../../state/host/client'
import SelectField from '../../../ui/SelectField.vue'
import type { Polygon } from './design'
import { outsideInWords, polygonsOf, stopCounts } from './polygons'

const props = defineProps<{ zones: Polygon[]; network: NetworkMap }>()
const emit = defineEmits<{ change: [zones: Polygon[]]; draw: [] }>()
const places = usePlaces()
const source = ref('')
const refusal = ref<string | null>(null)
const outside = computed(() => outsideInWords(stopCounts(props.zones, props.network)))

/** The design keeps a copy, so that its scenario's file is whole. Of too many zones, those with no stop are left out. */
async function take(name: string): Promise<void> {
  source.value = name
  refusal.value = null
  if (name === '') return
  try {
    const all = polygonsOf(await call('places.get', { places: name, outlines: 'exact' }))
    if (source.value !== name) return
    const counts = stopCounts(all, props.network)
    const zones = all.length > MOST_FARE_ZONES ? all.filter((_, index) => counts[index] > 0) : all
    if (all.length === 0) refusal.value = `${name} has points, and no polygons.`
    else if (zones.length > MOST_FARE_ZONES)
      refusal.value = `${name} has ${formatAmountOf(zones.length, 'zone')} with stops. Fares can have up to ${MOST_FARE_ZONES}.`
    else emit('change', zones)
  } catch (error) {
    refusal.value = messageOf(error)
  }
}
</script>

<template>
  <div class="side-by-side">
    <button class="button" @click="emit('draw')">
      <PenLine :size="15" />{{ zones.length > 0 ? 'Edit on the map' : 'Draw on the map' }}
    </button>
    <SelectField
      v-if="places.files.length > 0"
      label="Or take the polygons of"
      :value="source"
      :choices="[
        { value: '', label: 'Choose a file' },
        ...places.files.map((name) => ({ value: name, label: name })),
      ]"
      @change="take"
    />
    <p v-else class="muted small">To use a file’s polygons, import it into the project first.</p>
  </div>
  <p v-if="refusal" class="callout warning small" role="alert">{{ refusal }}</p>
  <p v-else-if="zones.length > 0" class="muted small">
    {{ formatAmountOf(zones.length, 'zone') }}. {{ outside }}
  </p>
</template>

<style scoped>
.side-by-side {
  align-items: end;
}
.button {
  height: 34px;
}
.callout {
  padding: 6px 12px;
}
</style>
