<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import type { ChangeOf } from '../../../../shared/scenario'
import NumberField from '../../../ui/NumberField.vue'
import { withStopChosen } from '../drafts'
import { useDrawing } from '../drawing'
import { useEditing } from '../editing'
import RouteStopField from './RouteStopField.vue'

/** The fields of the changes that take stops from a route. */
defineProps<{ change: ChangeOf<'shorten-route' | 'skip-stops'> }>()
const editing = useEditing()
const drawing = useDrawing()
const stops = computed(() => drawing.course?.stops ?? [])
const nameOf = (key: string): string =>
  (stops.value.find((stop) => stop.key === key) ?? drawing.lookup?.stop(key))?.name ?? key
</script>

<template>
  <template v-if="change.kind === 'shorten-route'">
    <RouteStopField
      label="Turns at"
      :stops
      :chosen="change.at"
      @choose="editing.revise({ ...change, at: $event })"
    />
    <RouteStopField
      label="No longer runs to"
      :stops="[
        ...(drawing.course?.ends ?? []),
        ...stops.filter(({ key }) => !drawing.course?.ends.some((end) => end.key === key)),
      ]"
      :chosen="change.end"
      @choose="editing.revise({ ...change, end: $event })"
    />
    <p class="muted small">
      Both directions are cut, the other at its own stop within 300 m. Runs keep their times at the stops that
      remain.
    </p>
  </template>
  <template v-else>
    <RouteStopField
      label="Skip a stop"
      :stops="stops.filter(({ key }) => change.kind === 'skip-stops' && !change.stops.includes(key))"
      @choose="editing.revise(withStopChosen(change, $event))"
    />
    <ul v-if="change.stops.length > 0" aria-label="Skipped stops">
      <li v-for="key in change.stops" :key>
        <span class="one-line"
          >{{ nameOf(key) }}
          <span class="muted small">{{ stops.find((stop) => stop.key === key)?.id }}</span></span
        >
        <button
          class="icon-button"
          :aria-label="`Call at ${nameOf(key)} again`"
          @click="editing.revise(withStopChosen(change, key))"
        >
          <X :size="14" />
        </button>
      </li>
    </ul>
    <NumberField
      label="Time saved at each stop"
      unit="s"
      whole
      :value="change.saves"
      :min="0"
      :max="3600"
      :step="5"
      @change="editing.revise({ ...change, saves: $event })"
    />
    <p class="muted small">
      Other routes still call there. Where each direction has a stop of its own, choose both.
    </p>
  </template>
</template>

<style scoped>
li {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
.icon-button {
  height: 24px;
}
</style>
