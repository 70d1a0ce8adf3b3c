<script setup lang="ts">
import { computed } from 'vue'
import { formatAmountOf } from '../../../shared/format'
import type { Overview } from '../../../shared/overview'
import { call } from '../../state/host/client'
import { useImport } from '../../state/import'
import { useScenarios } from '../../state/scenarios'
import { useLiveResult } from '../../state/useLiveResult'
import RouteChip from '../../ui/RouteChip.vue'
import { useEditing } from './editing'

const MOST_CHIPS = 8

/** Offers fares to a project that has none, and a price to the routes that lack one. */
defineProps<{ overview: Overview }>()
const scenarios = useScenarios()
const imports = useImport()
const editing = useEditing()
const context = useLiveResult(
  () => scenarios.named() ?? null,
  (baseline, task) => call('scenario.context', baseline, task),
  () => true,
)
const unpriced = computed(() => context.shown?.result.routes.filter((route) => route.unpriced) ?? [])
</script>

<template>
  <div v-if="context.state.kind === 'failed'" class="missing callout warning">
    <p><strong>These fares cannot be used.</strong> {{ context.state.message }}</p>
    <button class="button" @click="imports.showSources">See the imported files</button>
  </div>
  <div v-else-if="overview.fareFault" class="missing callout warning">
    <p><strong>These fares cannot be used together.</strong> {{ overview.fareFault }}</p>
    <button class="button primary" @click="editing.priceBaseline('all')">Set the fares</button>
  </div>
  <div v-else-if="overview.costUnit === 'boardings'" class="missing callout warning">
    <p>
      <strong>This timetable has no fares.</strong> Until it has some, journeys are compared by boardings.
    </p>
    <button class="button primary" @click="editing.priceBaseline('all')">Set the fares</button>
  </div>
  <div v-else-if="unpriced.length > 0" class="missing callout warning">
    <p>
      <strong
        >{{ formatAmountOf(unpriced.length, 'route') }} {{ unpriced.length === 1 ? 'has' : 'have' }} no
        price,</strong
      >
      so fares there are only estimates.
    </p>
    <p class="routes small">
      <RouteChip v-for="route in unpriced.slice(0, MOST_CHIPS)" :key="route.key" :route />
      <span v-if="unpriced.length > MOST_CHIPS">and {{ unpriced.length - MOST_CHIPS }} more</span>
    </p>
    <button class="button primary" @click="editing.priceBaseline('unpriced')">
      Give {{ unpriced.length === 1 ? 'it' : 'them' }} a price
    </button>
  </div>
</template>

<style scoped>
.missing {
  display: grid;
  gap: 8px;
}
.routes {
  display: flex;
  flex-wrap: wrap;
  gap: 3px;
}
</style>
