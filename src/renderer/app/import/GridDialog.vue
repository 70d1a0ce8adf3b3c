<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { columnTitle } from '../../../shared/columnWords'
import { GRID_DEFAULTS, GRID_LIMITS, looksLikeRate } from '../../../shared/zones'
import { usePlaces } from '../../parts/places/store'
import { useNotices } from '../../state/notices'
import { useZones } from '../../state/zones'
import ModalDialog from '../../ui/ModalDialog.vue'
import NumberField from '../../ui/NumberField.vue'
import SelectField from '../../ui/SelectField.vue'

const store = useZones()
const places = usePlaces()
const notices = useNotices()
const size = ref(GRID_DEFAULTS.size)
const margin = ref(GRID_DEFAULTS.margin)
const zones = ref(store.grid?.zones ?? null)
/** Null until those of the chosen zones are known. */
const columns = ref<string[] | null>(null)
const rates = ref<string[]>([])
const choices = computed(() => [
  { value: null, label: 'None' },
  ...places.files.map((name) => ({ value: name, label: name })),
])

watch(
  zones,
  async (name) => {
    columns.value = null
    const set = name === null ? null : await places.load(name).catch((error) => void notices.report(error))
    if (zones.value !== name || set === undefined) return
    columns.value = set?.opportunities.map((column) => column.name) ?? []
    rates.value = columns.value.filter(looksLikeRate)
  },
  { immediate: true },
)

const lay = (): Promise<void> =>
  store.layGrid({ size: size.value, margin: margin.value, zones: zones.value, rates: [...rates.value] })
</script>

<template>
  <ModalDialog title="Lay a grid of hexagons" @close="store.grid = null">
    <div class="pair">
      <NumberField
        label="Width of a hexagon"
        :value="size"
        v-bind="GRID_LIMITS.size"
        :step="50"
        unit="m"
        whole
        @change="size = $event"
      />
      <NumberField
        label="Around each stop"
        :value="margin"
        v-bind="GRID_LIMITS.margin"
        :step="250"
        unit="m"
        whole
        @change="margin = $event"
      />
    </div>
    <SelectField label="Spread the counts of" :value="zones" :choices @change="zones = $event" />
    <fieldset v-if="columns?.length">
      <legend class="field-label">Rates and medians</legend>
      <p class="muted small">
        Counts are shared out by area, and what lies outside the grid is left out and reported. Tick the
        columns that do not add up: they are averaged instead.
      </p>
      <label v-for="name in columns" :key="name"
        ><input v-model="rates" type="checkbox" :value="name" /> {{ columnTitle(name) }}</label
      >
    </fieldset>
    <template #actions>
      <button class="button" @click="store.grid = null">Cancel</button>
      <button class="button primary" :disabled="!columns" @click="lay">Lay the grid</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: start;
  gap: 12px;
}
fieldset {
  display: grid;
  gap: 6px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  padding: 0 0 4px;
}
label {
  display: flex;
  align-items: center;
  gap: 8px;
  overflow-wrap: anywhere;
}
</style>
