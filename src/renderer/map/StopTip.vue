<script setup lang="ts">
import type { MapStop, NetworkMap } from '../../shared/overview'
import PlaceMatch from '../ui/PlaceMatch.vue'
import type { Size } from './camera'
import type { XY } from './mercator'
import { tipPosition } from './tipPosition'

defineProps<{ stop: MapStop; pixel: XY; size: Size; network: NetworkMap }>()
</script>

<template>
  <span class="ring" :style="{ left: `${pixel.x}px`, top: `${pixel.y}px` }" />
  <div class="tip floating" role="tooltip" :style="tipPosition(pixel, size)">
    <PlaceMatch :place="stop" :network />
  </div>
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
