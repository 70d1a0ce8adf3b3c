<script setup lang="ts">
import { Users } from '@lucide/vue'
import { computed, ref } from 'vue'
import { ORIGIN_MEASURES, type OriginMeasure } from '../../../charts/impactMaps'
import { costSidesOf } from '../../../shared/costTables'
import { modelInWords } from '../../../shared/impactWords'
import type { NetworkMap, Overview } from '../../../shared/overview'
import { otherWarnings } from '../../../shared/shortfalls'
import AnswerWarnings from '../../parts/answer/AnswerWarnings.vue'
import ServiceWarnings from '../../parts/answer/ServiceWarnings.vue'
import ServiceCost from '../../parts/cost/ServiceCost.vue'
import PlaceTable from '../../parts/places/PlaceTable.vue'
import { usePlaceMap } from '../../parts/places/usePlaceMap'
import RunHeading from '../../parts/run/RunHeading.vue'
import EmptyState from '../../ui/EmptyState.vue'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import SelectField from '../../ui/SelectField.vue'
import ImpactBasis from './ImpactBasis.vue'
import ImpactDetails from './ImpactDetails.vue'
import ImpactTotals from './ImpactTotals.vue'
import { useImpactInputs } from './inputs'
import { useImpact } from './store'
import { useOrigins } from './useOrigins'

const VIEWS = [
  { value: 'riders', label: 'Riders', needsProposal: true },
  { value: 'origins', label: 'Origins', needsProposal: false },
  { value: 'pairs', label: 'Pairs', needsProposal: true },
  { value: 'equity', label: 'Equity', needsProposal: true },
  { value: 'sensitivity', label: 'Sensitivity', needsProposal: true },
  { value: 'assumptions', label: 'Assumptions', needsProposal: false },
]
const MEASURES = Object.entries(ORIGIN_MEASURES).map(([value, { title }]) => ({
  value: value as OriginMeasure,
  label: title,
}))

const props = defineProps<{ overview: Overview; network: NetworkMap }>()
const store = useImpact()
const asked = useImpactInputs()
const origins = useOrigins()

const impact = computed(() => store.shown?.impact)
const isRunning = computed(() => store.state.kind === 'running')
const needsRun = computed(() => store.isStale && !store.isRecalling)
const wanted = ref('riders')
const views = computed(() => VIEWS.filter(({ needsProposal }) => store.proposal || !needsProposal))
const view = computed(() => (views.value.find(({ value }) => value === wanted.value) ?? views.value[0]).value)

const pointed = usePlaceMap({
  network: props.network,
  shown: () => origins.value,
  isStale: () => store.isStale,
  hint: () => null,
  describe: (place) => origins.value?.columns.map(({ title, text }) => `${title}: ${text(place)}`) ?? [],
  pick: (place) => void (place !== null && (wanted.value = 'origins')),
})
</script>

<template>
  <section class="results-panel" aria-label="Impact" :aria-busy="isRunning">
    <div class="run-part">
      <RunHeading
        title="Riders, revenue and equity"
        :basis="impact ? modelInWords(impact) : null"
        :runner="store"
        :is-stale="needsRun"
        :cannot-run="!asked.question"
      />
    </div>
    <div v-if="impact && origins" class="run-result" :class="{ outdated: store.isStale }" :inert="needsRun">
      <div class="run-part">
        <ServiceWarnings :shortfalls="impact.shortfalls" />
        <ImpactTotals :impact />
        <ServiceCost v-if="overview.kind === 'timetable'" :sides="costSidesOf(impact)" with-revenue />
        <AnswerWarnings :warnings="otherWarnings([impact])" />
        <div class="side-by-side">
          <SelectField
            v-if="impact.proposals.length > 1"
            label="Proposal in detail"
            :value="store.proposal?.name"
            :choices="impact.proposals.map(({ name }) => ({ value: name, label: name }))"
            @change="store.chosen = $event"
          />
          <SelectField
            label="On the map, by origin"
            :value="asked.inputs.measure"
            :choices="MEASURES"
            @change="asked.change({ measure: $event })"
          />
        </div>
        <SegmentedControl
          label="Show"
          :choices="views"
          :model-value="view"
          @update:model-value="wanted = $event ?? view"
        />
        <ImpactBasis v-if="view === 'assumptions'" :impact />
        <ImpactDetails v-else-if="store.proposal" :impact :proposal="store.proposal" :view />
      </div>
      <PlaceTable
        v-if="view === 'origins'"
        :key="origins.columns.length"
        v-model="pointed"
        label="Origins"
        :places="origins.set.places"
        :columns="origins.columns"
        :initial="{ column: origins.columns.length - 1, descending: true }"
      />
    </div>
    <EmptyState v-else :icon="Users" title="What does a change do to riders and revenue?">
      <p class="muted">
        {{ asked.question ? 'A run' : 'Choose the trips first. A run then' }} prices every trip today and
        under each proposal, and tells who pays more. It searches from each origin, which takes minutes for a
        large city.
      </p>
    </EmptyState>
  </section>
</template>
