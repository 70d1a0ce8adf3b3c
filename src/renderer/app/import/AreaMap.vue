<script setup lang="ts">
import { Maximize, Minus, Plus } from '@lucide/vue'
import { useElementSize } from '@vueuse/core'
import { computed, ref, shallowRef, useTemplateRef, watch, watchPostEffect } from 'vue'
import type { Area, FeedExtent } from '../../../shared/area'
import { project, unproject, type World, type XY } from '../../map/mercator'
import { usePalette } from '../../ui/palette'

/** The stops of a feed that is not imported yet, on which to drag a box. */
const props = defineProps<{ stops: FeedExtent['stops']; area: Area | null }>()
const emit = defineEmits<{ draw: [area: Area] }>()

/** In pixels: the cell that gets one name, and the least side of a box. */
const [LABEL_WIDTH, LABEL_HEIGHT, LEAST_SIDE] = [150, 70, 4]
const MOST_LABELS = 12
/** The share of stops on each side that the first view may leave off, so that a stray one does not shrink it. */
const STRAYS = 0.002

const canvas = useTemplateRef('canvas')
const { width, height } = useElementSize(canvas)
const palette = usePalette()
const points = computed(() => props.stops.map(([lon, lat]) => project([lon, lat])))
const view = ref({ x: 0.5, y: 0.5, scale: 500 })
const drag = shallowRef<{ from: XY; to: XY; pans: boolean } | null>(null)

const toScreen = ({ x, y }: World): XY => ({
  x: (x - view.value.x) * view.value.scale + width.value / 2,
  y: (y - view.value.y) * view.value.scale + height.value / 2,
})
const toWorld = ({ x, y }: XY): World => ({
  x: (x - width.value / 2) / view.value.scale + view.value.x,
  y: (y - height.value / 2) / view.value.scale + view.value.y,
})

function fit(): void {
  if (points.value.length === 0 || width.value === 0) return
  const [[left, right], [top, bottom]] = (['x', 'y'] as const).map((axis) => {
    const sorted = Float64Array.from(points.value, (point) => point[axis]).sort()
    const strays = Math.floor(sorted.length * STRAYS)
    return [sorted[strays], sorted[sorted.length - 1 - strays]]
  })
  const scale = 0.85 * Math.min(width.value / (right - left), height.value / (bottom - top), 1e7)
  view.value = { x: (left + right) / 2, y: (top + bottom) / 2, scale }
}
watch(() => width.value > 0, fit)

function zoom(factor: number, at: XY = { x: width.value / 2, y: height.value / 2 }): void {
  const before = toWorld(at)
  view.value.scale = Math.max(200, Math.min(1e8, view.value.scale * factor))
  moveTo(before, at)
}

function moveTo(world: World, at: XY): void {
  const now = toWorld(at)
  view.value.x += world.x - now.x
  view.value.y += world.y - now.y
}

const pointerAt = ({ offsetX: x, offsetY: y }: MouseEvent): XY => ({ x, y })

function press(event: PointerEvent): void {
  canvas.value?.setPointerCapture(event.pointerId)
  drag.value = { from: pointerAt(event), to: pointerAt(event), pans: event.shiftKey || event.button !== 0 }
}

function move(event: PointerEvent): void {
  if (!drag.value) return
  if (drag.value.pans) moveTo(toWorld(drag.value.to), pointerAt(event))
  drag.value = { ...drag.value, to: pointerAt(event) }
}

function release(): void {
  const done = drag.value
  drag.value = null
  if (!done || done.pans) return
  if (Math.min(Math.abs(done.from.x - done.to.x), Math.abs(done.from.y - done.to.y)) < LEAST_SIDE) return
  const [a, b] = [done.from, done.to].map((at) => unproject(toWorld(at)))
  const [west, east] = [Math.max(-180, Math.min(a[0], b[0])), Math.min(180, Math.max(a[0], b[0]))]
  const [south, north] = [Math.min(a[1], b[1]), Math.max(a[1], b[1])]
  const area = [west, south, east, north].map((edge) => Number(edge.toFixed(4))) as Area
  if (area[0] < area[2] && area[1] < area[3]) emit('draw', area)
}

const box = computed(() => {
  const { area } = props
  const corners =
    drag.value && !drag.value.pans
      ? [drag.value.from, drag.value.to]
      : area && [project([area[0], area[1]]), project([area[2], area[3]])].map(toScreen)
  if (!corners) return null
  const [a, b] = corners
  const sides = {
    left: Math.min(a.x, b.x),
    top: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x),
    height: Math.abs(a.y - b.y),
  }
  return Object.fromEntries(Object.entries(sides).map(([side, pixels]) => [side, `${pixels}px`]))
})

/** With no base map to go by, a stop is named where the stops are densest. */
watchPostEffect(() => {
  const context = canvas.value?.getContext('2d')
  if (!context) return
  const [across, down, { x, y, scale }] = [width.value, height.value, view.value]
  context.canvas.width = across * devicePixelRatio
  context.canvas.height = down * devicePixelRatio
  context.scale(devicePixelRatio, devicePixelRatio)
  context.fillStyle = palette.value.muted
  context.globalAlpha = 0.6
  const size = points.value.length > 5000 ? 1.5 : 3
  const cells = new Map<number, XY & { stop: number; count: number }>()
  points.value.forEach((point, stop) => {
    const at = { x: (point.x - x) * scale + across / 2, y: (point.y - y) * scale + down / 2 }
    if (at.x < 0 || at.y < 0 || at.x > across || at.y > down) return
    context.fillRect(at.x - size / 2, at.y - size / 2, size, size)
    const key = (at.x >> 3) * 4096 + (at.y >> 3)
    const cell = cells.get(key)
    if (cell) cell.count++
    else cells.set(key, { ...at, stop, count: 1 })
  })
  Object.assign(context, { globalAlpha: 1, lineWidth: 3, lineJoin: 'round', textAlign: 'center' })
  Object.assign(context, {
    font: `11px ${palette.value.font}`,
    fillStyle: palette.value.text,
    strokeStyle: palette.value.land,
  })
  const named: XY[] = []
  for (const cell of [...cells.values()].sort((a, b) => b.count - a.count)) {
    if (
      named.some(
        (other) => Math.abs(other.x - cell.x) < LABEL_WIDTH && Math.abs(other.y - cell.y) < LABEL_HEIGHT,
      )
    )
      continue
    context.strokeText(props.stops[cell.stop][2], cell.x, cell.y - 6)
    context.fillText(props.stops[cell.stop][2], cell.x, cell.y - 6)
    if (named.push(cell) === MOST_LABELS) break
  }
})
</script>

<template>
  <div class="area-map">
    <canvas
      ref="canvas"
      role="img"
      aria-label="Map of the feed's stops"
      @pointerdown="press"
      @pointermove="move"
      @pointerup="release"
      @pointercancel="drag = null"
      @contextmenu.prevent
      @wheel.prevent="zoom(2 ** (-$event.deltaY / 300), pointerAt($event))"
    />
    <div v-if="box" class="box" :style="box" />
    <div class="controls floating">
      <button class="icon-button" aria-label="Zoom in" @click="zoom(2)"><Plus :size="16" /></button>
      <button class="icon-button" aria-label="Zoom out" @click="zoom(0.5)"><Minus :size="16" /></button>
      <button class="icon-button" aria-label="Show all stops" @click="fit"><Maximize :size="16" /></button>
    </div>
  </div>
</template>

<style scoped>
.area-map {
  position: relative;
  height: clamp(200px, 100vh - 400px, 400px);
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--land);
}
canvas {
  display: block;
  width: 100%;
  height: 100%;
  cursor: crosshair;
  touch-action: none;
}
.box {
  position: absolute;
  border: 2px solid var(--accent);
  background: color-mix(in srgb, var(--accent) 15%, transparent);
  pointer-events: none;
}
.controls {
  position: absolute;
  top: 8px;
  right: 8px;
  display: grid;
}
</style>
