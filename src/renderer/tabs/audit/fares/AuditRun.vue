<script setup lang="ts">
import { Play, ScanSearch } from '@lucide/vue'
import { computed } from 'vue'
import ServiceWarnings from '../../../parts/answer/ServiceWarnings.vue'
import { describeTiming } from '../../../parts/places/settings'
import SingleFeeds from '../../../parts/question/SingleFeeds.vue'
import EmptyState from '../../../ui/EmptyState.vue'
import ProgressBar from '../../../ui/ProgressBar.vue'
import { useAudit } from './store'

/** The controls of a run, and under them its result, which is the slot. */
defineProps<{ title: string; question: string }>()
const store = useAudit()
const isRunning = computed(() => store.state.kind === 'running')
</script>

<template>
  <div class="run-part" :aria-busy="isRunning">
    <div class="heading">
      <div>
        <h2>{{ title }}</h2>
        <p v-if="store.shown" class="muted small">{{ describeTiming(store.shown.audit.settings) }}</p>
      </div>
      <button
        class="button"
        :class="{ primary: !isRunning && (!store.shown || store.isStale) }"
        @click="isRunning ? store.cancel() : store.run()"
      >
        <template v-if="isRunning">Cancel</template>
        <template v-else><Play :size="14" /> Run</template>
      </button>
    </div>
    <ProgressBar v-if="store.state.kind === 'running'" :progress="store.state.progress" label="Searching" />
    <template v-else-if="store.state.kind === 'failed'">
      <p class="callout danger" role="alert">{{ store.state.message }}</p>
      <SingleFeeds />
    </template>
    <p v-else-if="store.state.kind === 'cancelled'" class="callout small" role="status">
      The run was cancelled.
    </p>
    <p v-else-if="store.isStale" class="callout small" role="status">
      The inputs have changed since this result. Run again to bring it up to date.
    </p>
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

<style scoped>
.heading {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 84px;
  align-items: start;
  gap: 10px;
}
</style>
