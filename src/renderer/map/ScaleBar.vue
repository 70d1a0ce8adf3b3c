<script setup lang="ts">
import { computed } from 'vue'
import { formatDistance } from '../../shared/format'
import type { View } from './camera'
import { metresAcross } from './mercator'

const WIDEST = 110

const props = defineProps<{ view: View }>()

const bar = computed(() => {
  const metresAPixel = metresAcross(props.view.camera) / props.view.scale
  const most = metresAPixel * WIDEST
  const power = 10 ** Math.floor(Math.log10(most))
  const metres = power * ([5, 2].find((factor) => factor * power <= most) ?? 1)
  return { text: formatDistance(metres), width: `${Math.round(metres / metresAPixel)}px` }
})
</script>

<template>
  <div class="scale" role="img" :aria-label="`Scale bar: ${bar.text}`" :style="{ width: bar.width }">
    {{ bar.text }}
  </div>
</template>

<style scoped>
.scale {
  padding: 0 5px;
  border: 1.5px solid var(--muted);
  border-top: 0;
  background: var(--land);
  font-size: 11px;
  white-space: nowrap;
}
</style>
