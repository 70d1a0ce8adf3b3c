<script setup lang="ts">
import { Route } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import type { LoadMeasure } from '../../../../shared/loads'
import {
  CHANGE_COLUMN,
  LAYOUTS,
  PERIOD_OF_LOADS,
  rankingTitle,
  rowNames,
  totalsTable,
  wordColumns,
} from '../../../../shared/loadTables'
import type { NetworkMap, Overview } from '../../../../shared/overview'
import { otherWarnings } from '../../../../shared/shortfalls'
import AnswerWarnings from '../../../parts/answer/AnswerWarnings.vue'
import ServiceWarnings from '../../../parts/answer/ServiceWarnings.vue'
import PlaceTable from '../../../parts/places/PlaceTable.vue'
import { describeTiming } from '../../../parts/places/settings'
import RunHeading from '../../../parts/run/RunHeading.vue'
import { call } from '../../../state/host/client'
import { deliver } from '../../../state/host/deliver'
import { useNotices } from '../../../state/notices'
import { useWork } from '../../../state/work'
import EmptyState from '../../../ui/EmptyState.vue'
import SelectField from '../../../ui/SelectField.vue'
import WordTable from '../../../ui/WordTable.vue'
import LoadsLegend from './LoadsLegend.vue'
import { showLoads } from './scene'
import { useLoads } from './store'

const MEASURES: { value: LoadMeasure; label: string }[] = [
  { value: 'trips', label: 'Trips' },
  { value: 'journeys', label: 'Efficient journeys' },
]

defineProps<{ overview: Overview; network: NetworkMap }>()
const [store, work, notices] = [useLoads(), useWork(), useNotices()]

const loads = computed(() => store.shown?.loads)
const isRunning = computed(() => store.state.kind === 'running')
const tables = computed(() =>
  store.tables.map((value) => ({
    value,
    label: loads.value ? rankingTitle(loads.value, value, LAYOUTS[value][store.measure][0]) : '',
  })),
)
const listed = computed(() => {
  if (!loads.value) return null
  const layout = LAYOUTS[store.opened ? 'pairs' : store.table]
  const rows = store.opened ? (store.opened.rows ?? []) : loads.value[store.table]
  const columns = wordColumns(loads.value, layout[store.measure]).map(({ title, value, text }) => ({
    title,
    value: (row: number) => value(rows[row]),
    text: (row: number) => text(rows[row]),
  }))
  return {
    rows,
    columns,
    noun: store.opened ? 'place' : layout.noun,
    places: rowNames(store.opened ? rows.map((row) => ({ ...row, from: undefined })) : rows).map((name) => ({
      name,
    })),
    initial: { column: loads.value.sides.length > 1 ? CHANGE_COLUMN : 0, descending: true },
  }
})
const pointed = ref<number | null>(null)
watch(listed, () => (pointed.value = null))
showLoads(
  LoadsLegend,
  computed(() => listed.value?.rows[pointed.value ?? -1]),
)

function open(row: number): void {
  const from = listed.value?.rows[row].from
  if (from && store.table === 'origins' && !store.opened) void store.openOrigin(from)
}

async function savePairs(): Promise<void> {
  if (!store.shown) return
  const { sides, places } = store.shown.question
  const titles = { title: 'Writing all pairs', failureTitle: 'Could not write the pairs' }
  const saved = await work.run(titles, (task) => call('loads.savePairs', { sides, places }, task))
  if (saved) notices.tell([`Wrote all pairs to ${deliver(saved.delivery)}.`, ...saved.warnings].join(' '))
}
</script>

<template>
  <div class="run-part" :aria-busy="isRunning">
    <RunHeading
      title="Where journeys and trips run"
      :basis="loads ? describeTiming(loads.sides[0].settings) : null"
      :runner="store"
      :is-stale="store.isStale"
    />
  </div>
  <div v-if="loads && listed" class="run-result" :class="{ outdated: store.isStale }" :inert="store.isStale">
    <div class="run-part">
      <ServiceWarnings :shortfalls="loads.shortfalls" />
      <WordTable label="Totals" :table="totalsTable(loads, store.measure)" />
      <p v-if="loads.ridership && store.measure === 'trips'" class="muted small">
        {{ PERIOD_OF_LOADS }} {{ loads.ridership.description }}
      </p>
      <AnswerWarnings :warnings="otherWarnings([loads])" />
      <details class="small">
        <summary>Assumptions</summary>
        <p v-for="sentence in loads.assumptions" :key="sentence" class="muted">{{ sentence }}</p>
      </details>
      <div class="side-by-side">
        <SelectField
          v-if="loads.ridership"
          label="Count"
          :value="store.measure"
          :choices="MEASURES"
          @change="store.wanted.measure = $event"
        />
        <SelectField
          label="List"
          :value="store.table"
          :choices="tables"
          @change="store.wanted.table = $event"
        />
      </div>
      <p v-if="store.opened" class="small" role="status">
        {{ store.opened.rows ? 'The' : 'Counting the' }} efficient journeys from
        {{ store.opened.from.name }} to each place.
        <button class="link small" @click="store.closeOrigin">All origins</button>
      </p>
      <p v-else-if="store.table === 'origins'" class="muted small">
        Click an origin for its pairs. <button class="link small" @click="savePairs">Save all pairs…</button>
      </p>
    </div>
    <PlaceTable
      :key="`${store.table} ${store.measure} ${listed.noun} ${loads.sides.length}`"
      v-model="pointed"
      :label="store.opened ? 'Pairs' : LAYOUTS[store.table].title"
      :noun="listed.noun"
      :places="listed.places"
      :columns="listed.columns"
      :initial="listed.initial"
      @open="open"
    />
  </div>
  <EmptyState v-else :icon="Route" title="Where do the efficient journeys run?">
    <p class="muted">
      A run counts the journeys and options of every pair, and how many of them use each stop and link. With
      ridership, it also gives boardings and loads. It searches from each origin, which takes minutes for a
      large city.
    </p>
  </EmptyState>
</template>

<style scoped>
summary {
  color: var(--muted);
  cursor: pointer;
}
details p {
  margin-top: 4px;
}
</style>
