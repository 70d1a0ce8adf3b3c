<script setup lang="ts">
import { computed } from 'vue'
import { formatCount } from '../../../shared/format'
import type { NetworkMap, Overview } from '../../../shared/overview'
import { firstMarked, sceneOfMarks } from '../../parts/changes/scene'
import ServiceCost from '../../parts/cost/ServiceCost.vue'
import { showScene } from '../../parts/scene'
import OnePair from './OnePair.vue'
import { useComparison } from './results'
import SavedPairs from './SavedPairs.vue'
import { useCompare } from './store'

const props = defineProps<{ overview: Overview; network: NetworkMap }>()
const compare = useCompare()
const comparison = useComparison()

const views = computed(() => ({
  question: 'This pair',
  pairs: `Saved pairs${compare.pairs.length > 0 ? ` (${formatCount(compare.pairs.length)})` : ''}`,
}))
const isBusy = computed(
  () => (compare.view === 'pairs' ? comparison.overPairs : comparison.search).state.kind === 'running',
)

/** The changes of the chosen point's side, or of the other where that has none to draw. */
const changes = computed(() => {
  const sides = [compare.after, compare.before]
  const names = (comparison.chosen?.side === 'before' ? sides.reverse() : sides).map(
    ({ scenario = '' }) => scenario,
  )
  const marked = firstMarked(names, props.network)
  return marked ? sceneOfMarks(marked.name, marked.marks) : {}
})
showScene(() => ({ ...changes.value, traced: comparison.journey.shown?.result ?? null }))
</script>

<template>
  <section class="results-panel" aria-label="Comparison" :aria-busy="isBusy">
    <div class="views">
      <button
        v-for="(title, view) in views"
        :key="view"
        class="button"
        :aria-pressed="compare.view === view"
        @click="compare.view = view"
      >
        {{ title }}
      </button>
    </div>
    <div class="view">
      <OnePair v-if="compare.view === 'question'" />
      <SavedPairs v-else />
    </div>
    <ServiceCost
      v-if="overview.kind === 'timetable'"
      class="cost-part"
      :sides="[compare.before, compare.after]"
    />
  </section>
</template>

<style scoped>
.views {
  display: flex;
  padding: 10px 16px;
}
.views .button {
  flex: 1;
  min-height: 28px;
  padding: 0;
  border-radius: 7px 0 0 7px;
}
.views .button + .button {
  border-radius: 0 7px 7px 0;
}
.cost-part {
  padding: 4px 16px 10px;
}
.view {
  position: relative;
  display: flex;
  flex: 1 0 auto;
  flex-direction: column;
}
</style>
