<script setup lang="ts">
import { refAutoReset } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import type { NetworkMap } from '../../../shared/overview'
import { boundsOf, withoutStrays } from '../../map/camera'
import { metresAcross, positionsOf, unproject } from '../../map/mercator'

/** As far as an import keeps the streets around a stop. */
const AROUND_METRES = 5000

const props = defineProps<{ network: NetworkMap; hasStreets: boolean }>()
const field = useTemplateRef('field')
const copied = refAutoReset(false, 2000)

const bounds = computed(() => {
  const stops = withoutStrays(positionsOf(props.network.stops))
  if (stops.length === 0) return null
  const { left, top, right, bottom } = boundsOf(stops)
  const margin = AROUND_METRES / Math.min(...[top, bottom].map((y) => metresAcross({ x: left, y })))
  const within = (share: number): number => Math.max(0, Math.min(1, share))
  return [
    ...unproject({ x: within(left - margin), y: bottom + margin }).map((degrees) =>
      Math.floor(degrees * 100),
    ),
    ...unproject({ x: within(right + margin), y: top - margin }).map((degrees) => Math.ceil(degrees * 100)),
  ]
    .map((hundredths) => (hundredths / 100).toFixed(2))
    .join(',')
})

/** The desktop page is granted no permission, and copying a selection needs none. */
function copy(): void {
  field.value?.select()
  copied.value = document.execCommand('copy')
}
</script>

<template>
  <details v-if="bounds" :open="!hasStreets">
    <summary>Where to get streets</summary>
    <p class="muted">
      Add a file of OpenStreetMap (.osm.pbf) to this project, for walks along real streets and a base map that
      needs no network. <strong>download.geofabrik.de</strong> has one for each state and country, of which
      only the area around your stops is kept. <strong>extract.bbbike.org</strong> cuts one to these bounds.
    </p>
    <div class="bounds">
      <label class="field">
        <span class="field-label">Bounds of the area: west, south, east, north</span>
        <span class="input"><input ref="field" readonly :value="bounds" @focus="field?.select()" /></span>
      </label>
      <button class="button" @click="copy">{{ copied ? 'Copied' : 'Copy' }}</button>
    </div>
  </details>
</template>

<style scoped>
details {
  padding-top: 12px;
  border-top: 1px solid var(--line-strong);
}
summary {
  cursor: pointer;
  font-weight: 600;
}
p {
  margin: 8px 0;
}
strong {
  user-select: all;
}
.bounds {
  display: grid;
  grid-template-columns: 1fr auto;
  align-items: end;
  gap: 8px;
}
</style>
