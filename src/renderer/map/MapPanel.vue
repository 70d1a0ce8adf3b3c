<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, shallowRef, toRef, useTemplateRef } from 'vue'
import { formatRoutes } from '../../shared/formatUnits'
import type { NetworkMap } from '../../shared/overview'
import { edgesOf, formatEdges, hasNoLines, routesOf } from '../ui/legs'
import MapControls from './MapControls.vue'
import type { Scene } from './scene'
import StopTip from './StopTip.vue'
import { MapSurface } from './surface'
import { useLayers, type Layers } from './useLayers'
import { useNavigation, type Navigation } from './useNavigation'
import { usePicking, type Picking } from './usePicking'

const props = defineProps<{ network: NetworkMap; scene: Scene }>()
const frame = useTemplateRef('frame')
const under = useTemplateRef('under')
const graph = useTemplateRef('graph')
const over = useTemplateRef('over')
const controls = useTemplateRef('controls')

const map = shallowRef<(Layers & Navigation & Picking & { surface: MapSurface }) | null>(null)

onMounted(() => {
  if (!frame.value || !under.value || !graph.value || !over.value || !controls.value) return
  const surface = new MapSurface({ under: under.value, graph: graph.value, over: over.value })
  const scene = toRef(props, 'scene')
  const layers = useLayers(surface, props.network, controls.value, scene)
  map.value = {
    surface,
    ...layers,
    ...useNavigation(surface, layers, frame.value, controls.value, scene),
    ...usePicking(surface, layers, frame.value, scene),
  }
})
onBeforeUnmount(() => map.value?.surface.destroy())

const description = computed(() => {
  const journey = props.scene.traced?.journey
  if (!journey) return 'Map of the network'
  return `Map of the journey by ${hasNoLines(journey) ? formatEdges(edgesOf(journey)) : formatRoutes(routesOf(journey))}`
})
const cursor = computed(() =>
  map.value?.overPin.value || map.value?.overHandle.value
    ? 'grab'
    : map.value?.hovered.value
      ? 'pointer'
      : map.value?.stopsOnly
        ? 'default'
        : 'crosshair',
)
</script>

<template>
  <section class="map" aria-label="Map">
    <div
      ref="frame"
      class="frame"
      role="application"
      tabindex="0"
      :aria-label="description"
      aria-describedby="map-keys"
      :data-camera="map && JSON.stringify(map.view.value.camera)"
      :style="{ cursor }"
    >
      <canvas ref="under" />
      <div ref="graph" class="graph" />
      <canvas ref="over" />
      <span class="sight" />
      <p id="map-keys" class="keys floating small" :class="{ above: scene.drawing }">
        Arrows move (finely with Shift), + and − zoom, Enter picks the centre
        <template v-if="scene.drawing">
          <br />N and P go to a point, Space lifts and drops it, Delete removes it
        </template>
      </p>
    </div>
    <StopTip v-if="map?.hovered.value" v-bind="map.hovered.value" :size="map.view.value.size" :network />
    <div ref="controls" class="controls">
      <MapControls
        v-if="map"
        :network
        :scene
        :view="map.view.value"
        :tile-failure="map.tileFailure.value"
        @zoom="map.zoom"
        @fit="map.fit"
      />
      <component :is="scene.overlay" v-if="map && scene.overlay" />
    </div>
  </section>
</template>

<style scoped>
.map {
  position: relative;
  overflow: hidden;
  background: var(--land);
  isolation: isolate;
}
.frame,
.graph,
.controls,
canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  outline: none;
}
.controls {
  container-type: inline-size;
}
.graph {
  z-index: 0;
}
canvas,
.controls {
  pointer-events: none;
}
.sight,
.keys {
  position: absolute;
  left: 50%;
  display: none;
  pointer-events: none;
  transform: translate(-50%, -50%);
}
.sight {
  top: 50%;
  width: 20px;
  height: 20px;
  border: 2px solid var(--accent);
  border-radius: 50%;
  box-shadow: 0 0 0 2px var(--surface);
}
.keys {
  bottom: 32px;
  padding: 4px 10px;
  text-align: center;
  white-space: nowrap;
}
.above {
  top: 72px;
  bottom: auto;
}
.frame:focus-visible :is(.sight, .keys) {
  display: block;
}
.frame:focus-visible::after {
  position: absolute;
  inset: 0;
  border: 2px solid var(--accent);
  content: '';
  pointer-events: none;
}
</style>
