<script setup lang="ts">
import { computed } from 'vue'
import type { Place } from '../../shared/answer'
import type { MapStop, NetworkMap } from '../../shared/overview'
import type { FoundPlace } from '../../shared/places'
import RouteChip from './RouteChip.vue'

const MOST_CHIPS = 4

/** A place with its routes, its direction and its number, which tell stops of the same name apart. */
const props = defineProps<{ place: Place | MapStop | FoundPlace; network: NetworkMap }>()
const routes = computed(() =>
  ('routes' in props.place ? props.place.routes : []).filter((index) => props.network.routes[index].name),
)
const hasNamesake = computed(() =>
  props.network.stops.some(({ key, name }) => name === props.place.name && key !== props.place.key),
)
</script>

<template>
  <p class="name">{{ place.name }}</p>
  <p class="details muted small">
    <RouteChip v-for="index in routes.slice(0, MOST_CHIPS)" :key="index" :route="network.routes[index]" />
    <span v-if="routes.length > MOST_CHIPS">+{{ routes.length - MOST_CHIPS }}</span>
    <span v-if="'detail' in place">{{ place.detail }}</span>
    <span v-else-if="place.id === null">A place on the map</span>
    <span v-else-if="hasNamesake" class="id one-line">Stop {{ place.id }}</span>
  </p>
  <p v-if="'direction' in place" class="muted small">{{ place.direction }}</p>
</template>

<style scoped>
.name {
  font-weight: 500;
  overflow-wrap: anywhere;
}
.details {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 3px;
  margin-top: 2px;
}
.id {
  margin-left: auto;
  padding-left: 8px;
}
</style>
