<script setup lang="ts">
import { ScanSearch } from '@lucide/vue'
import { computed } from 'vue'
import ServiceWarnings from '../../../parts/answer/ServiceWarnings.vue'
import { describeTiming } from '../../../parts/places/settings'
import RunHeading from '../../../parts/run/RunHeading.vue'
import EmptyState from '../../../ui/EmptyState.vue'
import { useAudit } from './store'

/** The controls of a run, and under them its result, which is the slot. */
defineProps<{ title: string; question: string }>()
const store = useAudit()
const isRunning = computed(() => store.state.kind === 'running')
</script>

<template>
  <div class="run-part" :aria-busy="isRunning">
    <RunHeading
      :title
      :basis="store.shown && describeTiming(store.shown.audit.settings)"
      :runner="store"
      :is-stale="store.isStale"
    />
    <ServiceWarnings v-if="!store.isStale" :shortfalls="store.shown?.audit.shortfalls" />
  </div>
  <div v-if="store.shown" class="run-result" :class="{ outdated: store.isStale }" :inert="store.isStale">
    <slot :audit="store.shown.audit" />
  </div>
  <EmptyState v-else :icon="ScanSearch" :title="question">
    <p class="muted">
      A run prices the journeys of every pair. It searches from each place, which takes minutes for a large
      city.
    </p>
  </EmptyState>
</template>
