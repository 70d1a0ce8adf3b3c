<script setup lang="ts">
import { computed } from 'vue'
import type { Size } from '../../map/camera'
import type { XY } from '../../map/mercator'

const WIDEST_RING = 16

const props = defineProps<{ name: string; lines: string[]; pixel: XY; radius: number; size: Size }>()

const ring = computed(() => Math.min(WIDEST_RING, props.radius + 3))
/** On the side that faces the middle of the map, so that it is never cut off. */
const position = computed(() => {
  const { pixel, size } = props
  const gap = ring.value + 4
  return {
    ...(pixel.x < size.width / 2
      ? { left: `${pixel.x + gap}px` }
      : { right: `${size.width - pixel.x + gap}px` }),
    ...(pixel.y < size.height / 2
      ? { top: `${pixel.y + gap}px` }
      : { bottom: `${size.height - pixel.y + gap}px` }),
  }
})
</script>

<template>
  <span class="ring" :style="{ left: `${pixel.x}px`, top: `${pixel.y}px`, width: `${2 * ring}px` }" />
  <div class="tip floating" role="tooltip" :style="position">
    <strong>{{ name }}</strong>
    <p v-for="(line, index) in lines" :key="index" class="small figures">{{ line }}</p>
  </div>
</template>

<style scoped>
.ring {
  position: absolute;
  border: 2px solid var(--text);
  border-radius: 50%;
  box-shadow: 0 0 0 1.5px var(--surface);
  aspect-ratio: 1;
  transform: translate(-50%, -50%);
}
.tip {
  position: absolute;
  max-width: min(260px, 46%);
  padding: 6px 10px 7px;
  overflow-wrap: anywhere;
}
</style>
