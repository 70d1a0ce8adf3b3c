<script setup lang="ts">
import type { Overview } from '../../../shared/overview'
import PriceOffer from '../../parts/changes/PriceOffer.vue'
import { call } from '../../state/host/client'
import { useImport } from '../../state/import'
import { useScenarios } from '../../state/scenarios'
import { useLiveResult } from '../../state/useLiveResult'
import { useEditing } from './editing'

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
</script>

<template>
  <div v-if="context.state.kind === 'failed'" class="missing callout warning">
    <p><strong>These fares cannot be used.</strong> {{ context.state.message }}</p>
    <button class="button" @click="imports.showSources">See the imported files</button>
  </div>
  <div v-else-if="overview.fareFault" class="missing callout warning">
    <p><strong>These fares cannot be used together.</strong> {{ overview.fareFault }}</p>
    <button class="button primary" @click="editing.priceBaseline()">Set the fares</button>
  </div>
  <div v-else-if="overview.costUnit === 'boardings'" class="missing callout warning">
    <p>
      <strong>This timetable has no fares.</strong> Until it has some, journeys are compared by boardings.
    </p>
    <button class="button primary" @click="editing.priceBaseline()">Set the fares</button>
  </div>
  <PriceOffer v-else />
</template>

<style scoped>
.missing {
  display: grid;
  gap: 8px;
}
</style>
