<script setup lang="ts">
import { Bus, CableCar, Route, Ship, TrainFront, TrainFrontTunnel, TramFront } from '@lucide/vue'
import { computed, type Component } from 'vue'
import type { Mode, RouteBadge } from '../../shared/answer'
import { inkOn, visibleOn } from './color'
import { usePalette } from './palette'

const ICONS: Record<Mode, Component> = {
  tram: TramFront,
  metro: TrainFrontTunnel,
  rail: TrainFront,
  bus: Bus,
  ferry: Ship,
  cable: CableCar,
  other: Route,
}

const props = defineProps<{ route: RouteBadge; withMode?: boolean }>()
const palette = usePalette()
// The same shade as the route's line on the map.
const background = computed(() => visibleOn(palette.value.land, props.route.color))
</script>

<template>
  <span class="chip" :style="{ background, color: inkOn(background) }" :title="route.longName || route.name">
    <component :is="ICONS[route.mode]" v-if="withMode" :size="12" role="img" :aria-label="route.mode" />
    <span class="one-line">{{ route.name }}</span>
  </span>
</template>

<style scoped>
.chip {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 4px;
  min-width: 22px;
  max-width: 150px;
  padding: 0 6px;
  border-radius: 5px;
  font-size: 11.5px;
  font-weight: 600;
  line-height: 19px;
}
</style>
