<script setup lang="ts">
import { computed } from 'vue'
import type { Axis } from '../../../../charts/axis'
import type { Box } from '../../../../charts/boxes'

const KEYS: Record<string, number> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }

/** One bound of a budget as a line across the plot, which the pointer and the arrow keys move along `axis`. */
const props = defineProps<{
  label: string
  moves: 'across' | 'up'
  plot: Box
  axis: Axis
  /** Where the line lies in the chart, in pixels. */
  pixel: number
  value: number | undefined
  text: string
  step: number
}>()
const emit = defineEmits<{ change: [value: number] }>()

const now = computed(() => props.value ?? props.axis.max)
const position = computed(() => {
  const { x, y, width, height } = props.plot
  return props.moves === 'across'
    ? { left: `${props.pixel}px`, top: `${y}px`, height: `${height}px` }
    : { left: `${x}px`, top: `${props.pixel}px`, width: `${width}px` }
})

function moveTo(value: number): void {
  const rounded = Math.round(Math.max(Math.min(0, props.axis.max), value) / props.step) * props.step
  emit('change', Number(rounded.toPrecision(15)))
}

function grab(event: PointerEvent): void {
  if (event.button === 0) (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId)
}

function drag(event: PointerEvent): void {
  const handle = event.currentTarget as HTMLElement
  if (!handle.hasPointerCapture(event.pointerId) || !handle.offsetParent) return
  const { left, top } = handle.offsetParent.getBoundingClientRect()
  const { plot, axis } = props
  const share =
    props.moves === 'across'
      ? (event.clientX - left - plot.x) / plot.width
      : 1 - (event.clientY - top - plot.y) / plot.height
  moveTo(axis.min + (axis.max - axis.min) * Math.max(0, Math.min(1, share)))
}

function nudge(event: KeyboardEvent): void {
  if (!(event.key in KEYS)) return
  event.preventDefault()
  moveTo(now.value + KEYS[event.key] * props.step * Math.sign(props.axis.max - props.axis.min))
}
</script>

<template>
  <div
    class="handle"
    :class="moves"
    :style="position"
    role="slider"
    tabindex="0"
    :title="`${label}: ${text}. Drag to change it.`"
    :aria-label="label"
    :aria-orientation="moves === 'across' ? 'horizontal' : 'vertical'"
    :aria-valuemin="Math.min(axis.min, axis.max, now)"
    :aria-valuemax="Math.max(axis.min, axis.max, now)"
    :aria-valuenow="now"
    :aria-valuetext="text"
    @pointerdown="grab"
    @pointermove="drag"
    @keydown="nudge"
  />
</template>

<style scoped>
.handle {
  position: absolute;
  outline: none;
  touch-action: none;
  user-select: none;
}
.handle::after {
  position: absolute;
  box-sizing: border-box;
  border: 2px solid var(--surface);
  border-radius: 5px;
  background: var(--text);
  content: '';
}
.handle:focus-visible::after {
  outline: 2px solid var(--accent);
}
.across {
  width: 11px;
  margin-left: -5.5px;
  cursor: ew-resize;
}
.across::after {
  inset: auto 0 -6px;
  height: 20px;
}
.up {
  height: 11px;
  margin-top: -5.5px;
  cursor: ns-resize;
}
.up::after {
  inset: 0 auto 0 -6px;
  width: 20px;
}
</style>
