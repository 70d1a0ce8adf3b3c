<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { Gravity } from '../../../shared/ridership'
import { useNotices } from '../../state/notices'
import SelectField from '../../ui/SelectField.vue'
import EstimateDialog from './EstimateDialog.vue'
import { columnsOf, useRidership } from './store'
import TableStatus from './TableStatus.vue'

const store = useRidership()
const notices = useNotices()
const estimating = ref(false)

const shown = computed(() => store.shown)
const estimate = computed(() => (shown.value && 'estimate' in shown.value ? shown.value.estimate : null))
const table = computed(() =>
  shown.value && 'table' in shown.value ? store.named(shown.value.table) : undefined,
)
const trips = computed(() => (shown.value && 'table' in shown.value && shown.value.trips) || [])
const columns = computed(() => (table.value ? columnsOf(table.value) : []))
const sources = computed((): { value: string | null; label: string }[] => [
  ...store.tables.map(({ name }) => ({ value: name, label: name })),
  ...(estimate.value ? [{ value: null, label: `Estimate from ${estimate.value.places}` }] : []),
])
const columnChoices = computed((): { value: string | null; label: string }[] => [
  ...columns.value.map((name) => ({ value: name, label: name })),
  { value: null, label: 'Several, each a group' },
])

function chooseTrips(names: string[]): void {
  if (table.value) store.choose({ table: table.value.name, trips: names })
}

function toggle(column: string): void {
  chooseTrips(columns.value.filter((name) => trips.value.includes(name) !== (name === column)))
}

function useEstimate(terms: Gravity): void {
  estimating.value = false
  store.choose({ estimate: terms })
}

const importTable = (): Promise<void> => store.importFile().catch(notices.report)
</script>

<template>
  <div v-if="!shown" class="field">
    <span class="field-label">Ridership</span>
    <button class="button" @click="importTable"><FileUp :size="15" /> Import ridership…</button>
    <p class="muted small">
      CSV or XLSX, with a row for each pair or as a square table. With no table,
      <button class="link small" @click="estimating = true">estimate trips…</button>
    </p>
  </div>
  <template v-else>
    <div class="field">
      <SelectField
        label="Ridership"
        :value="table?.name ?? null"
        :choices="sources"
        @change="$event !== null && store.choose({ table: $event })"
      />
      <TableStatus v-if="table" :key="table.name" :table />
      <p v-else class="callout warning">These trips are an estimate from a gravity model, not a count.</p>
      <p class="links">
        <button class="link small" @click="importTable">Import ridership…</button>
        <button class="link small" @click="estimating = true">
          {{ estimate ? 'Change the estimate…' : 'Estimate trips…' }}
        </button>
      </p>
    </div>
    <div v-if="columns.length > 1" class="field">
      <SelectField
        label="Column of trips"
        :value="trips.length > 1 ? null : trips[0]"
        :choices="columnChoices"
        @change="chooseTrips($event === null ? columns : [$event])"
      />
      <label v-for="column in trips.length > 1 ? columns : []" :key="column" class="check">
        <input type="checkbox" :checked="trips.includes(column)" @change="toggle(column)" /> {{ column }}
      </label>
    </div>
  </template>
  <EstimateDialog v-if="estimating" :initial="estimate" @choose="useEstimate" @close="estimating = false" />
</template>

<style scoped>
.links {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 14px;
}
</style>
