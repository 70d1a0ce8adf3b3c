<script setup lang="ts">
import { ArrowUp, Plus, Redo2, Undo2, X } from '@lucide/vue'
import { computed, onMounted, onScopeDispose, ref, useId, useTemplateRef, watchEffect } from 'vue'
import { designFaults } from '../../../../shared/designFaults'
import { MOST_FARE_ZONES } from '../../../../shared/fares'
import { formatAmountOf } from '../../../../shared/format'
import type { NetworkMap } from '../../../../shared/overview'
import { useSteps, useUndoKeys } from '../../../ui/useSteps'
import type { Polygon } from './design'
import NameField from './NameField.vue'
import { newPolygon, outsideInWords, stopCounts } from './polygons'
import { cornersOf, MOST_CORNERS, sceneOfZone, useZoneScene } from './zoneScene'

/** Stands in for the fare editor while its zones are drawn on the map. */
const props = defineProps<{ network: NetworkMap }>()
const emit = defineEmits<{ done: [] }>()
const zones = defineModel<Polygon[]>({ required: true })
const [name, heading, shown] = [useId(), useTemplateRef('heading'), useZoneScene()]
const chosenKey = ref<string>()

const chosen = computed(() => {
  const index = zones.value.findIndex(({ key }) => key === chosenKey.value)
  return index < 0 ? zones.value.length - 1 : index
})
const counts = computed(() => stopCounts(zones.value, props.network))
/** The zone that is being begun is no fault yet. */
const faults = computed(() => {
  const begun = zones.value.filter((zone, index) => index !== chosen.value || cornersOf(zone).length > 2)
  return begun.length > 0 ? designFaults({ zones: { kind: 'polygons', zones: begun } }) : []
})

const steps = useSteps(
  () => zones.value,
  (value) => (zones.value = value),
)
useUndoKeys((way) => steps[way]())

function set(changed: Polygon[]): void {
  steps.record()
  zones.value = changed
}

function add(): void {
  const zone = newPolygon(zones.value)
  chosenKey.value = zone.key
  set([...zones.value, zone])
}

function finish(): void {
  zones.value = zones.value.filter((zone) => cornersOf(zone).length > 0)
  emit('done')
}

watchEffect(() => {
  const [all, index] = [zones.value, chosen.value]
  shown.scene =
    index < 0
      ? { hint: null, pick: () => {} }
      : sceneOfZone(all[index], all.toSpliced(index, 1), (zone) => set(all.with(index, zone)))
})
onScopeDispose(() => (shown.scene = null))
onMounted(() => {
  if (zones.value.length === 0) zones.value = [newPolygon([])]
  heading.value?.focus()
})
</script>

<template>
  <div class="drawing" role="group" aria-label="Fare zones">
    <div class="line">
      <h2 ref="heading" tabindex="-1">Fare zones</h2>
      <button
        class="icon-button"
        aria-label="Undo the last edit"
        title="Undo"
        :disabled="!steps.canUndo.value"
        @click="steps.undo"
      >
        <Undo2 :size="16" />
      </button>
      <button
        class="icon-button"
        aria-label="Redo the last edit"
        title="Redo"
        :disabled="!steps.canRedo.value"
        @click="steps.redo"
      >
        <Redo2 :size="16" />
      </button>
    </div>
    <ul aria-label="Zones">
      <li v-for="(zone, index) in zones" :key="zone.key" class="choice" :class="{ chosen: index === chosen }">
        <label>
          <input
            class="cover"
            type="radio"
            :name
            :checked="index === chosen"
            @change="chosenKey = zone.key"
          />
          <strong class="one-line">{{ zone.name }}</strong>
          <span class="muted small">
            {{ formatAmountOf(cornersOf(zone).length, 'corner') }} ·
            {{ formatAmountOf(counts[index], 'stop') }}
          </span>
        </label>
        <button
          v-if="index > 0"
          class="icon-button"
          :aria-label="`Move ${zone.name} up`"
          title="Move up"
          @click="set(zones.toSpliced(index - 1, 2, zone, zones[index - 1]))"
        >
          <ArrowUp :size="14" />
        </button>
        <button
          class="icon-button"
          :aria-label="`Remove ${zone.name}`"
          title="Remove"
          @click="set(zones.toSpliced(index, 1))"
        >
          <X :size="14" />
        </button>
      </li>
    </ul>
    <NameField
      v-if="chosen >= 0"
      label="Name of the zone"
      :among="zones"
      :index="chosen"
      @change="set(zones.with(chosen, { ...zones[chosen], name: $event }))"
    />
    <p v-for="{ message } in faults" :key="message" class="field-error" role="alert">{{ message }}</p>
    <p v-if="chosen >= 0 && cornersOf(zones[chosen]).length > MOST_CORNERS" class="muted small">
      This zone has too many corners to edit here.
    </p>
    <p class="muted small">
      {{ outsideInWords(counts) }} Where zones overlap, a stop is in the first of them.
    </p>
    <p class="muted small">
      Drag a corner to move it, and right-click to remove it. On the map, Enter adds a corner at the centre, N
      and P go to the next and the previous, Space picks one up, and Delete removes it.
    </p>
    <div class="line">
      <button class="button" :disabled="zones.length >= MOST_FARE_ZONES" @click="add">
        <Plus :size="15" /> Add a zone
      </button>
      <button class="button primary" @click="finish">Back to the prices</button>
    </div>
  </div>
</template>

<style scoped>
.drawing {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  padding: 8px 16px 10px;
}
.line {
  display: flex;
  align-items: center;
  gap: 4px;
}
.line > :first-child {
  margin-right: auto;
}
h2 {
  outline: none;
  font-size: 15px;
}
</style>
