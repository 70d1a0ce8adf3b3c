<script setup lang="ts">
import { computed } from 'vue'
import type { MapStop, NetworkMap } from '../../shared/overview'
import PlaceMatch from '../question/PlaceMatch.vue'
import type { Size } from './camera'
import type { XY } from './mercator'

const GAP = 14

const props = defineProps<{ stop: MapStop; pixel: XY; size: Size; network: NetworkMap }>()

/** On the side of the stop that faces the middle of the map, so that it is never cut off. */
const position = computed(() => {
  const { pixel, size } = props
  return {
    ...(pixel.x < size.width / 2
      ? { left: `${pixel.x + GAP}px` }
      : { right: `${size.width - pixel.x + GAP}px` }),
    ...(pixel.y < size.height / 2
      ? { top: `${pixel.y + GAP / 2}px` }
      : { bottom: `${size.height - pixel.y + GAP / 2}px` }),
  }
})
</script>

<template>
  <span class="ring" :style="{ left: `${pixel.x}px`, top: `${pixel.y}px` }" />
  <div class="tip floating" role="tooltip" :style="position"><PlaceMatch :place="stop" :network /></div>
</template>

<style scoped>
.ring,
.tip {
  position: absolute;
  pointer-events: none;
}
.ring {
  width: 14px;
  height: 14px;
  margin: -7px;
  border: 2.5px solid var(--accent);
  border-radius: 50%;
}
.tip {
  max-width: 240px;
  padding: 6px 10px 8px;
}
</style>
