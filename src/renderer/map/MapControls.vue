<script setup lang="ts">
import { Grid2x2, Map as MapIcon, MapPinOff, Maximize, Minus, Plus, Route } from '@lucide/vue'
import { computed } from 'vue'
import type { NetworkMap } from '../../shared/overview'
import { END_NAMES } from '../state/ends'
import { usePreferences } from '../state/preferences'
import { useProject } from '../state/project'
import { useQuestion } from '../state/question'
import { useBaseMap } from './base/store'
import StrayLegend from './base/StrayLegend.vue'
import type { View } from './camera'
import EndBadge from './EndBadge.vue'
import type { FitTarget } from './requests'
import ScaleBar from './ScaleBar.vue'
import type { Scene } from './scene'

const props = defineProps<{ network: NetworkMap; scene: Scene; view: View; tileFailure: string | null }>()
const emit = defineEmits<{ zoom: [levels: number]; fit: [target: FitTarget] }>()

const question = useQuestion()
const project = useProject()
const preferences = usePreferences()
const baseMap = useBaseMap()
const streetMap = computed(() => (props.network.schematic ? undefined : preferences.current?.streetMap))
</script>

<template>
  <p v-if="scene.hint" class="hint floating small">{{ scene.hint }}</p>
  <p v-else-if="scene.hint !== null" class="hint floating small">
    <EndBadge :end="question.nextEnd" />
    <span
      >Click {{ project.overview?.kind === 'edges' ? 'a stop ' : '' }}to set the
      {{ END_NAMES[question.nextEnd].toLowerCase()
      }}<span v-if="question.question" class="aside">, or drag a pin</span></span
    >
  </p>
  <button
    v-if="!network.schematic"
    class="streets floating small"
    role="switch"
    :aria-checked="streetMap?.shown ?? false"
    @click="preferences.showStreetMap(!streetMap?.shown)"
  >
    <span class="toggle" /> Online map
  </button>
  <div class="buttons floating" :class="{ first: network.schematic }">
    <button class="icon-button" aria-label="Zoom in" title="Zoom in" @click="emit('zoom', 1)">
      <Plus :size="16" />
    </button>
    <button class="icon-button" aria-label="Zoom out" title="Zoom out" @click="emit('zoom', -1)">
      <Minus :size="16" />
    </button>
    <button
      class="icon-button"
      aria-label="Show the whole network"
      title="Show the whole network"
      @click="emit('fit', 'network')"
    >
      <Maximize :size="15" />
    </button>
    <button
      v-if="scene.extent"
      class="icon-button"
      aria-label="Show all the places"
      title="Show all the places"
      @click="emit('fit', 'extent')"
    >
      <Grid2x2 :size="15" />
    </button>
    <button
      v-else
      class="icon-button"
      aria-label="Show the whole journey"
      title="Show the whole journey"
      :disabled="!scene.traced"
      @click="emit('fit', 'journey')"
    >
      <Route :size="15" />
    </button>
    <button
      v-if="baseMap.source !== null"
      class="icon-button"
      aria-label="Base map"
      title="Base map, from the project's streets"
      :aria-pressed="baseMap.shown"
      @click="baseMap.show(!baseMap.shown)"
    >
      <MapIcon :size="15" />
    </button>
    <button
      v-if="baseMap.strays.length > 0"
      class="icon-button"
      aria-label="Mark what is off the streets or far from them"
      title="Mark what is off the streets or far from them"
      :aria-pressed="baseMap.showsStrays"
      @click="baseMap.showsStrays = !baseMap.showsStrays"
    >
      <MapPinOff :size="15" />
    </button>
  </div>
  <StrayLegend v-if="baseMap.showsStrays" />
  <p v-if="network.omitted" class="omitted callout warning small" role="note">{{ network.omitted }}</p>
  <p v-if="network.schematic" class="credit">Automatic layout: the stops have no positions</p>
  <ScaleBar v-else class="scale-bar" :view />
  <p v-if="streetMap?.shown && tileFailure" class="credit failure callout warning" role="status">
    The online map could not be loaded. {{ tileFailure }}
  </p>
  <p v-if="streetMap?.shown && streetMap.attribution && !network.schematic" class="credit">
    {{ streetMap.attribution }}
  </p>
  <p v-else-if="baseMap.source !== null" class="credit">{{ baseMap.credit }}</p>
</template>

<style scoped>
.hint,
.streets {
  position: absolute;
  top: 10px;
  display: flex;
  align-items: center;
  gap: 7px;
  height: 30px;
  padding: 0 10px 0 7px;
}
.hint {
  left: 10px;
}
@container (width < 440px) {
  .aside {
    display: none;
  }
}
.streets {
  right: 10px;
  pointer-events: auto;
}
.buttons {
  position: absolute;
  top: 48px;
  right: 10px;
  display: grid;
  padding: 2px;
  pointer-events: auto;
}
.buttons [aria-pressed='true'] {
  background: var(--accent-wash);
  color: var(--accent);
}
.buttons.first {
  top: 10px;
}
.omitted {
  position: absolute;
  top: 48px;
  left: 10px;
  max-width: min(340px, 100% - 70px);
  padding: 4px 10px;
}
.scale-bar {
  position: absolute;
  bottom: 10px;
  left: 12px;
}
.credit {
  position: absolute;
  right: 0;
  bottom: 0;
  max-width: calc(100% - 140px);
  padding: 2px 8px;
  border-radius: 6px 0 0;
  font-size: 11px;
}
.credit:not(.warning) {
  background: var(--surface);
  color: var(--muted);
}
.failure {
  bottom: 24px;
  border-radius: 6px 0 0 6px;
}
</style>
