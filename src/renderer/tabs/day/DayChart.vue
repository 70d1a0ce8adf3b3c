<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { LineChart } from 'echarts/charts'
import { GraphicComponent, GridComponent } from 'echarts/components'
import { init, use, type EChartsType } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'
import { computed, onBeforeUnmount, ref, useTemplateRef, watch, watchPostEffect } from 'vue'
import type { Profile } from '../../../shared/analysis'
import { along } from '../../../charts/axis'
import { dayOption, departureAt, fareColors, layOutDay, timesAt } from '../../../charts/day'
import { travelFormat } from '../../../charts/placeMaps'
import { formatServiceTime } from '../../../shared/format'
import { usePreferences } from '../../state/preferences'
import { useQuestion } from '../../state/question'
import FareLegend from './FareLegend.vue'
import { useDay } from './store'

use([LineChart, GraphicComponent, GridComponent, SVGRenderer])

const KEY_MINUTES: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowDown: -10,
  ArrowUp: 10,
  PageDown: -60,
  PageUp: 60,
  Home: -Infinity,
  End: Infinity,
}

const props = defineProps<{ profile: Profile }>()
const day = useDay()
const question = useQuestion()
const preferences = usePreferences()
const drawing = useTemplateRef('drawing')
const { width, height } = useElementSize(drawing)
let chart: EChartsType | undefined

const size = computed(() => ({ width: width.value, height: height.value }))
const layout = computed(() => (width.value > 0 ? layOutDay(props.profile, day.view, size.value) : null))
const colors = computed(() => fareColors(props.profile, preferences.palette.isDark ? 'dark' : 'light'))

watchPostEffect(() => {
  if (!drawing.value || !layout.value) return
  const { font, surface, text, muted, line, accent } = preferences.palette
  const palette = { font, background: surface, text, mutedText: muted, grid: line, accent }
  chart ??= init(drawing.value, null, { renderer: 'svg', ...size.value })
  if (chart.getWidth() !== width.value || chart.getHeight() !== height.value) chart.resize(size.value)
  chart.setOption(dayOption(layout.value, colors.value, palette), true)
})
onBeforeUnmount(() => chart?.dispose())

/** The minute under the pointer. With none, the values are those at the start of the window. */
const pointed = ref<number | null>(null)
watch(layout, () => (pointed.value = null))
const minute = computed(() => pointed.value ?? day.view.window.start)
const times = computed(() => timesAt(props.profile, minute.value))

const spoken = computed(() => {
  const format = travelFormat(props.profile)
  const served = props.profile.fares.flatMap(({ cost }, fare) => {
    const time = times.value[fare]
    return time === null ? [] : `${format.roughPointTime(time)} for at most ${format.cost(cost)}`
  })
  return `${formatServiceTime(minute.value)}: ${served.join(', ') || 'no journey'}`
})

const cursor = computed(() => {
  if (!layout.value) return null
  const { plot, departure, travel, lines } = layout.value
  const dots = lines.toReversed().flatMap(({ fare }) => {
    const time = times.value[fare]
    return time === null || time > travel.max
      ? []
      : { top: `${100 * (1 - along(travel, time))}%`, background: colors.value[fare] }
  })
  const left = plot.x + plot.width * along(departure, minute.value)
  return { dots, line: { left: `${left}px`, top: `${plot.y}px`, height: `${plot.height}px` } }
})

function point(event: MouseEvent): void {
  const left = drawing.value?.getBoundingClientRect().left ?? 0
  pointed.value = layout.value && departureAt(layout.value, event.clientX - left)
}

function leaveThen(): void {
  question.setArrives(false)
  question.change({ depart: minute.value })
}

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Enter') return leaveThen()
  if (!layout.value || !(event.key in KEY_MINUTES)) return
  event.preventDefault()
  const { min, max } = layout.value.departure
  pointed.value = Math.max(min, Math.min(max, minute.value + 60 * KEY_MINUTES[event.key]))
}
</script>

<template>
  <div
    class="chart"
    role="slider"
    tabindex="0"
    aria-label="Departure time"
    aria-describedby="day-chart-use"
    :aria-valuemin="layout?.departure.min"
    :aria-valuemax="layout?.departure.max"
    :aria-valuenow="minute"
    :aria-valuetext="spoken"
    @mousemove="point"
    @mouseleave="pointed = null"
    @blur="pointed = null"
    @click="(point($event), leaveThen())"
    @keydown="onKey"
  >
    <div ref="drawing" class="drawing" aria-hidden="true" data-testid="day-chart" />
    <div v-if="cursor" class="cursor" :class="{ pointed: pointed !== null }" :style="cursor.line">
      <span v-for="(dot, index) in cursor.dots" :key="index" :style="dot" />
    </div>
    <p id="day-chart-use" class="use muted">Click a time, or use the arrows and Enter, to leave then</p>
  </div>
  <FareLegend :profile :colors :minute :times />
</template>

<style scoped>
.chart {
  position: relative;
  flex: none;
  height: clamp(220px, 38vh, 480px);
  margin: 0 4px 0 12px;
  border-radius: 4px;
  container-type: inline-size;
  cursor: crosshair;
}
.drawing {
  position: absolute;
  inset: 0;
  pointer-events: none;
}
.cursor {
  position: absolute;
  width: 1px;
}
.pointed {
  background: var(--text);
}
.cursor > span {
  position: absolute;
  width: 10px;
  height: 10px;
  margin: -5px -4.5px;
  border: 1.5px solid var(--surface);
  border-radius: 50%;
}
.use {
  position: absolute;
  top: 0;
  right: 12px;
  font-size: 11px;
}
@container (width < 520px) {
  .use {
    display: none;
  }
}
</style>
