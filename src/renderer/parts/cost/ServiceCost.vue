<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { CostSides } from '../../../shared/cost'
import { besideRevenue, costTotals, routeCostTable } from '../../../shared/costTables'
import { localizeDates } from '../../../shared/format'
import { call } from '../../state/host/client'
import { useLiveResult } from '../../state/useLiveResult'
import SideTotals from '../../ui/SideTotals.vue'
import WordTable from '../../ui/WordTable.vue'
import WorkStatus from '../../ui/WorkStatus.vue'
import AnswerWarnings from '../answer/AnswerWarnings.vue'
import RatesDialog from './RatesDialog.vue'
import { useCost } from './store'

/** What the service of some sides takes and costs. It is worked out only while unfolded. */
const props = defineProps<{ sides: CostSides; withRevenue?: boolean }>()
const store = useCost()
const isEditing = ref(false)

const live = useLiveResult(
  () =>
    store.terms && {
      sides: props.sides.map(({ scenario, date, feeds }) => ({ scenario, date, feeds })),
      terms: store.terms,
    },
  (input, task) => call('cost.run', input, task),
  () => store.inputs.isOpen,
)
const cost = computed(() => live.shown?.result)
const rows = computed(() => {
  if (!cost.value) return []
  const day = costTotals(cost.value, 'day').slice(props.withRevenue ? 3 : Infinity)
  return [...day, ...costTotals(cost.value, 'year')]
})
const routes = computed(() => {
  const all = cost.value
  if (!all) return []
  const tables = all.sides.map(({ name }, side) => ({ name, table: routeCostTable(all, side) }))
  return (tables.length > 1 ? tables.slice(1) : tables).filter(({ table }) => table.rows.length > 0)
})
const modes = computed(() => [
  ...new Set(cost.value?.sides.flatMap((side) => side.routes.map(({ route }) => route.mode))),
])

function toggle({ target }: Event): void {
  const isOpen = (target as HTMLDetailsElement).open
  if (isOpen !== store.inputs.isOpen) store.change({ isOpen })
}
</script>

<template>
  <details class="fold" :open="store.inputs.isOpen" @toggle="toggle">
    <summary><ChevronRight :size="15" /> Cost of service</summary>
    <div
      v-if="store.inputs.isOpen"
      class="cost"
      role="group"
      aria-label="Cost of service"
      :aria-busy="live.state.kind === 'running'"
    >
      <WorkStatus :state="live.state" label="Counting vehicles" @cancel="live.cancel" @run="live.run" />
      <div v-if="cost" class="figures" :class="{ outdated: live.isStale }">
        <SideTotals label="Service and cost" :names="cost.sides.map(({ name }) => name)" :rows />
        <p class="small">
          <template v-if="cost.terms.rates.length === 0">A cost needs the agency’s own rates. </template>
          <template v-else-if="withRevenue">{{ besideRevenue(cost) }}{{ ' ' }}</template>
          <button class="link" @click="isEditing = true">
            {{ cost.terms.rates.length === 0 ? 'Set rates' : 'Change rates' }}
          </button>
        </p>
        <AnswerWarnings :warnings="cost.warnings" />
        <details v-if="routes.length > 0" class="fold">
          <summary><ChevronRight :size="15" /> By route</summary>
          <template v-for="({ name, table }, index) in routes" :key="index">
            <p v-if="cost.sides.length > 2" class="muted small">{{ name }}</p>
            <WordTable :label="`Routes of ${name}`" :table />
          </template>
        </details>
        <details class="fold">
          <summary><ChevronRight :size="15" /> Method</summary>
          <p v-for="sentence in cost.method" :key="sentence" class="muted small">
            {{ localizeDates(sentence) }}
          </p>
        </details>
      </div>
    </div>
    <RatesDialog v-if="isEditing && store.terms" :terms="store.terms" :modes @close="isEditing = false" />
  </details>
</template>

<style scoped>
.cost {
  position: relative;
  min-height: 72px;
}
.figures {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}
/* A year's figures are long, so their titles give way. */
.figures :deep(.figure-table th) {
  white-space: normal;
}
.figures details :deep(.figure-table) {
  font-size: 12px;
}
.figures details p {
  margin-top: 4px;
}
</style>
