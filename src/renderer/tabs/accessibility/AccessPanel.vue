<script setup lang="ts">
import { Building2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import { columnTitle } from '../../../shared/columnWords'
import { countsAmong } from '../../../shared/zones'
import type { NetworkMap, Overview } from '../../../shared/overview'
import AnswerWarnings from '../../parts/answer/AnswerWarnings.vue'
import ServiceWarnings from '../../parts/answer/ServiceWarnings.vue'
import PlaceTable from '../../parts/places/PlaceTable.vue'
import { usePlaceMap } from '../../parts/places/usePlaceMap'
import { useQuestion } from '../../state/question'
import { useTabs } from '../../state/tabs'
import EmptyState from '../../ui/EmptyState.vue'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import SelectField from '../../ui/SelectField.vue'
import AccessEquity from './AccessEquity.vue'
import AccessSummary from './AccessSummary.vue'
import RunControls from './RunControls.vue'
import { useAccessibility } from './store'
import { useFigures } from './useFigures'

const VIEWS = [
  { value: 'origins', label: 'Origins' },
  { value: 'equity', label: 'Equity' },
]

const props = defineProps<{ overview: Overview; network: NetworkMap }>()
const access = useAccessibility()
const question = useQuestion()
const tabs = useTabs()
const figures = useFigures()

const view = ref('origins')
/** It takes a column of residents, and one of a group or an income. */
const hasEquity = computed(() => (figures.value?.set.opportunities.length ?? 0) > 1)

const choicesOf = (columns: { name: string }[] = []): { value: string | null; label: string }[] =>
  countsAmong(columns).map(({ name }) => ({ value: name, label: columnTitle(name) }))
const opportunities = computed(() => choicesOf(access.shown?.results[0].reached))
const weights = computed(() => [
  ...choicesOf(access.shown?.origins.opportunities),
  { value: null, label: 'Each place the same' },
])

/** Shows where an origin's opportunities lie: its reach within the same budget. */
function open(place: number | null): void {
  if (place === null || !figures.value || access.isStale) return
  const { percentile, other, maxTime, maxFare } = access.inputs
  const time = props.overview.timeUnit === 'seconds' ? maxTime * 60 : maxTime
  question.setNamedPlace('from', figures.value.set.places[place])
  tabs.open('reach', { places: access.destinations, percentile, other, maxTime: time, maxFare })
}

const pointed = usePlaceMap({
  network: props.network,
  shown: () => figures.value,
  run: () => access.shown,
  isStale: () => access.isStale,
  hint: () => (figures.value && !access.isStale ? 'Click a place to see its reach' : null),
  describe(place) {
    const { columns = [], sides = [], coloring } = figures.value ?? {}
    const last = sides.length === 1 ? columns.at(-1) : undefined
    return columns.map(
      (column) => `${column === last ? coloring?.title : column.title}: ${column.text(place)}`,
    )
  },
  pick: open,
})
</script>

<template>
  <section class="results-panel" aria-label="Access" :aria-busy="access.state.kind === 'running'">
    <div class="run-part">
      <div>
        <h2>Access to opportunities</h2>
        <p v-if="figures" class="muted small">{{ figures.timing }}</p>
      </div>
      <RunControls :overview />
    </div>
    <div v-if="figures" class="run-result" :class="{ outdated: access.isStale }" :inert="access.isStale">
      <div class="run-part">
        <ServiceWarnings :shortfalls="figures.shortfalls" />
        <div class="side-by-side">
          <SelectField
            label="Opportunity"
            :value="access.opportunity"
            :choices="opportunities"
            @change="access.change({ opportunity: $event ?? undefined })"
          />
          <SelectField
            label="Weight"
            :value="access.weight"
            :choices="weights"
            @change="access.change({ weight: $event })"
          />
        </div>
        <AccessSummary
          :sides="figures.sides"
          :scenarios="figures.scenarios"
          :total="figures.total"
          :weights="figures.weights"
          :weight="access.weight"
        />
        <AnswerWarnings :warnings="figures.warnings" />
        <SegmentedControl v-if="hasEquity" v-model="view" label="Show" :choices="VIEWS" />
        <AccessEquity v-if="hasEquity && view === 'equity'" :figures />
      </div>
      <PlaceTable
        v-if="!hasEquity || view === 'origins'"
        :key="figures.columns.length"
        v-model="pointed"
        label="Origins"
        :places="figures.set.places"
        :columns="figures.columns"
        :initial="{ column: figures.columns.length - 1, descending: true }"
        @open="open"
      />
    </div>
    <EmptyState v-else :icon="Building2" title="What can each place reach?">
      <p class="muted">
        A run counts the jobs, schools or other opportunities within the budget of every origin. It searches
        from each of them, which takes minutes for a large city. The project keeps the result.
      </p>
    </EmptyState>
  </section>
</template>
