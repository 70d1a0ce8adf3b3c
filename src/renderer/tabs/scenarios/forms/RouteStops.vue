<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { formatAmountOf, formatDistance, formatRoughDuration } from '../../../../shared/format'
import { newStopId } from '../../../../shared/newStops'
import type { NetworkMap } from '../../../../shared/overview'
import type { DrawnChange, NewStop } from '../../../../shared/scenario'
import StopField from '../../../parts/question/StopField.vue'
import { newStopsAsPlaces } from '../../../state/newStops'
import { parseName } from '../drafts'
import { useDrawing } from '../drawing'
import { useEditing } from '../editing'
import { metresOf, progressAlong, waypointsOf } from '../lines'
import { rejoining } from '../rejoining'
import RouteStopField from './RouteStopField.vue'

const props = defineProps<{ route: DrawnChange; network: NetworkMap }>()
const editing = useEditing()
const drawing = useDrawing()
const list = useTemplateRef('list')
const calls = computed(() => {
  const { stops, newStops, hops } = props.route
  const points = waypointsOf(props.route)
  const places = [...points.keys()].filter((at) => typeof points[at] === 'string')
  return progressAlong(props.route, drawing.locate).map((call, index) => {
    const own = newStops?.find((stop) => newStopId(stop) === stops[index])
    const name = (own ?? drawing.lookup?.stop(stops[index]))?.name ?? 'An unknown stop'
    return { ...call, own, name, waypoint: places[index], isOff: hops?.[index - 1]?.offStreets ?? false }
  })
})
const extent = computed(() => {
  const { metres, seconds } = calls.value.at(-1) ?? { metres: 0, seconds: 0 }
  const { hops = [], bothWays } = props.route
  const stops = formatAmountOf(calls.value.length, 'stop')
  if (calls.value.length < 2) return stops
  const back = formatDistance(metresOf(hops.toReversed().flatMap((hop) => hop.back ?? hop.line.toReversed())))
  const differs = bothWays && hops.length > 0 && back !== formatDistance(metres)
  const time = seconds === null ? '' : ` · ${formatRoughDuration(seconds)} end to end`
  return `${stops} · ${formatDistance(metres)}${differs ? ` (${back} back)` : ''}${time}`
})
const offStreets = computed(() => calls.value.filter(({ isOff }) => isOff).map(({ name }) => name))
/** A line that changes a route starts at one of its stops. */
const starts = computed(() => {
  const { kind, stops } = props.route
  if (kind === 'add-route' || stops.length > 0) return null
  return drawing.course?.[kind === 'reroute' ? 'stops' : 'ends'] ?? []
})

const leavesAt = computed(() => props.route.stops[0])
const rejoins = computed(() => {
  const { course } = drawing
  return course?.stops.filter(({ key }) => rejoining(course, leavesAt.value, key)?.[1] === key) ?? []
})

function rename({ id, name: old }: NewStop, field: HTMLInputElement): void {
  field.value = parseName(field.value) ?? old
  editing.revise(drawing.withStopRenamed(props.route, id, field.value))
}

watch(
  () => props.route.stops.length,
  (now, before) => now > before && list.value?.scrollTo({ top: list.value.scrollHeight }),
  { flush: 'post' },
)
</script>

<template>
  <RouteStopField
    v-if="starts"
    :label="route.kind === 'reroute' ? 'Leaves its line at' : 'Runs on from'"
    :stops="starts"
    @choose="drawing.putStop(route, $event)"
  />
  <StopField
    v-else
    label="Add a stop"
    :chosen="null"
    :network
    :added="newStopsAsPlaces(drawing.earlier)"
    @choose="drawing.putStop(route, $event.key)"
  />
  <RouteStopField
    v-if="route.kind === 'reroute' && !starts"
    label="Rejoins its line at"
    :stops="rejoins"
    @choose="drawing.putStop(route, $event)"
  />
  <div class="stops">
    <ol v-if="calls.length > 0" ref="list" aria-label="Stops of the route">
      <li v-for="({ name, own, metres, seconds, waypoint }, index) in calls" :key="index">
        <span class="number muted small figures">{{ index + 1 }}</span>
        <input
          v-if="own"
          class="name"
          type="text"
          :aria-label="`Name of stop ${index + 1}`"
          :value="name"
          @change="rename(own, $event.target as HTMLInputElement)"
        />
        <span v-else class="name one-line">{{ name }}</span>
        <span v-if="own" class="muted small">new</span>
        <span class="muted small figures">{{
          seconds === null ? formatDistance(metres) : formatRoughDuration(seconds)
        }}</span>
        <button
          class="icon-button"
          :aria-label="`Remove ${name}`"
          title="Remove this stop"
          @click="drawing.redraw(route, waypointsOf(route).toSpliced(waypoint, 1))"
        >
          <X :size="14" />
        </button>
      </li>
    </ol>
    <p v-else class="none muted">
      Click its stops on the map in order, or search for them above. A click on empty ground makes a stop.
      Drag the line’s dots to bend it.
    </p>
    <p class="extent small" role="status" :aria-busy="!drawing.isSettled">{{ extent }}</p>
  </div>
  <p v-if="offStreets.length > 0" class="callout warning small" role="status">
    No street for buses was found for all of the way to {{ offStreets.join(', ') }}. The line is straight
    there, so it may be too short. Drag it into shape.
  </p>
</template>

<style scoped>
.stops {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  min-height: 150px;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 7px;
}
ol {
  flex: 1;
  padding: 2px;
  overflow-y: auto;
}
li {
  display: flex;
  align-items: center;
  gap: 8px;
}
.number {
  width: 20px;
  text-align: right;
}
.name {
  flex: 1;
  min-width: 0;
}
input.name {
  padding: 0;
  border: none;
  border-bottom: 1px dotted var(--muted);
  background: none;
  color: inherit;
  font: inherit;
  text-overflow: ellipsis;
}
.icon-button {
  height: 24px;
  outline-offset: -2px;
}
.none {
  margin: auto 32px;
  text-align: center;
}
.extent {
  padding: 4px 10px;
  background: var(--sunken);
  font-weight: 500;
}
</style>
