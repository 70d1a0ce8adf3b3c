<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { formatAmountOf, formatDistance, formatRoughDuration } from '../../../../shared/format'
import type { NetworkMap } from '../../../../shared/overview'
import { lookupIn } from '../../../parts/changes/names'
import StopField from '../../../parts/question/StopField.vue'
import { progressAlong } from '../drafts'
import type { ChangeOf } from '../kinds'

const props = defineProps<{ route: ChangeOf<'add-route'>; network: NetworkMap }>()
const emit = defineEmits<{ change: [stops: string[]] }>()
const list = useTemplateRef('list')
const calls = computed(() => {
  const stops = props.route.stops.map(lookupIn(props.network).stop)
  return progressAlong(props.route, stops).map((call, index) => ({
    ...call,
    name: stops[index]?.name ?? 'An unknown stop',
  }))
})
const extent = computed(() => {
  const { metres, seconds } = calls.value.at(-1) ?? { metres: 0, seconds: 0 }
  const stops = formatAmountOf(calls.value.length, 'stop')
  return calls.value.length < 2
    ? stops
    : `${stops} · ${formatDistance(metres)} · ${formatRoughDuration(seconds)} end to end`
})

/** A stop never follows itself. */
function setStops(stops: string[]): void {
  emit(
    'change',
    stops.filter((stop, index) => stop !== stops[index - 1]),
  )
}

watch(
  () => props.route.stops.length,
  (now, before) => now > before && list.value?.scrollTo({ top: list.value.scrollHeight }),
  { flush: 'post' },
)
</script>

<template>
  <StopField label="Add a stop" :chosen="null" :network @choose="setStops([...route.stops, $event.key])" />
  <div class="stops">
    <ol v-if="calls.length > 0" ref="list" aria-label="Stops of the route">
      <li v-for="({ name, seconds }, index) in calls" :key="index">
        <span class="number muted small figures">{{ index + 1 }}</span>
        <span class="name one-line">{{ name }}</span>
        <span class="muted small figures">{{ formatRoughDuration(seconds) }}</span>
        <button
          class="icon-button"
          :aria-label="`Remove ${name}`"
          title="Remove this stop"
          @click="setStops(route.stops.toSpliced(index, 1))"
        >
          <X :size="14" />
        </button>
      </li>
    </ol>
    <p v-else class="none muted">
      Click its stops on the map in order, or search for them above. Zoom in to see more stops.
    </p>
    <p class="extent small" role="status">{{ extent }}</p>
  </div>
</template>

<style scoped>
.stops {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  min-height: 130px;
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
