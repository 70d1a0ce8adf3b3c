<script setup lang="ts">
import { MousePointerClick } from '@lucide/vue'
import { computed, onBeforeUnmount } from 'vue'
import { samplingInWords } from '../../../shared/baseMap'
import type { NetworkMap } from '../../../shared/overview'
import { otherWarnings, shortfallsOf } from '../../../shared/shortfalls'
import { useMapRequests } from '../../map/requests'
import type { Spot } from '../../map/scene'
import AnswerWarnings from '../../parts/answer/AnswerWarnings.vue'
import ServiceWarnings from '../../parts/answer/ServiceWarnings.vue'
import PlaceTable from '../../parts/places/PlaceTable.vue'
import { describeTiming, scenarioOf } from '../../parts/places/settings'
import { usePlaceMap } from '../../parts/places/usePlaceMap'
import SingleFeeds from '../../parts/question/SingleFeeds.vue'
import { useQuestion } from '../../state/question'
import { useTabs } from '../../state/tabs'
import EmptyState from '../../ui/EmptyState.vue'
import WorkStatus from '../../ui/WorkStatus.vue'
import BudgetFields from './BudgetFields.vue'
import PlaceFrontier from './PlaceFrontier.vue'
import ReachTotals from './ReachTotals.vue'
import { useReach } from './store'
import { describePlace, legendNote, reachColumns } from './words'

defineOptions({ inheritAttrs: false })

const props = defineProps<{ network: NetworkMap }>()
const reach = useReach()
const question = useQuestion()
const tabs = useTabs()
const map = useMapRequests()
const { search } = reach

const shown = computed(() => {
  if (!search.shown || !reach.coloring) return null
  const { input, result } = search.shown
  const { coloring } = reach
  const scenarios = input.map(scenarioOf)
  return {
    ...result,
    coloring,
    scenarios,
    file: input[0].places,
    note: legendNote(result.reaches, scenarios, coloring),
    timing: describeTiming(result.reaches[0].settings, input[0].percentile),
    warnings: otherWarnings(result.reaches),
    shortfalls: shortfallsOf(result.reaches),
  }
})
const columns = computed(() =>
  shown.value ? reachColumns(shown.value.reaches, shown.value.scenarios, shown.value.coloring) : [],
)
const picksOrigin = computed(() => reach.movingOrigin || !question.places.from)
onBeforeUnmount(() => (reach.movingOrigin = false))

function open(place: number): void {
  if (shown.value) question.setNamedPlace('to', shown.value.set.places[place])
  tabs.show('journeys')
}

function openFromList(place: number): void {
  open(place)
  void map.fit.trigger('places')
}

function pick(place: number | null, spot: Spot): void {
  if (picksOrigin.value) {
    const stop = shown.value?.file === null && place !== null ? shown.value.set.places[place] : null
    question.setPlace('from', (stop ?? spot).key)
    reach.movingOrigin = false
  } else if (place !== null) open(place)
}

const pointed = usePlaceMap({
  network: props.network,
  shown: () => shown.value,
  isStale: () => search.isStale,
  origin: () => question.places.from,
  hint: () =>
    picksOrigin.value ? 'Click to set the origin' : 'Click for journeys, drag A to move the origin',
  describe: (place) =>
    shown.value ? describePlace(shown.value.reaches, shown.value.scenarios, shown.value.coloring, place) : [],
  pick,
})
</script>

<template>
  <section class="results-panel" aria-label="Reach" :aria-busy="search.state.kind === 'running'">
    <WorkStatus :state="search.state" @cancel="search.cancel" @run="search.run"><SingleFeeds /></WorkStatus>
    <div v-if="shown" class="result" :class="{ outdated: search.isStale }" :inert="search.isStale">
      <div class="top">
        <div>
          <h2 class="one-line">Reach from {{ question.nameOf(shown.reaches[0].from) }}</h2>
          <p class="muted small">{{ shown.timing }}</p>
        </div>
        <ServiceWarnings :shortfalls="shown.shortfalls" />
        <BudgetFields :reaches="shown.reaches" />
        <ReachTotals
          :set="shown.set"
          :coloring="shown.coloring"
          :scenarios="shown.scenarios"
          :noun="shown.file === null ? 'Stops' : shown.set.streets ? 'Kilometres of streets' : 'Places'"
        />
        <p v-if="shown.set.streets" class="muted small">{{ samplingInWords(shown.set.streets) }}</p>
        <AnswerWarnings :warnings="shown.warnings" />
      </div>
      <PlaceFrontier
        :place="pointed"
        :name="shown.set.places[pointed ?? -1]?.name"
        :reaches="shown.reaches"
        :scenarios="shown.scenarios"
        :budget="shown.coloring.budget"
      />
      <PlaceTable
        :key="columns.length"
        v-model="pointed"
        label="Destinations"
        :places="shown.set.places"
        :columns
        :initial="{ column: columns.length > 2 ? 2 : 0, descending: false }"
        @open="openFromList"
      />
    </div>
    <EmptyState v-else-if="!reach.questions" :icon="MousePointerClick" title="Choose an origin">
      <p class="muted">
        Click the map, on a stop or anywhere, or search for a stop by name. You will see how far a rider gets
        from there, for any fare and in any time.
      </p>
    </EmptyState>
  </section>
</template>

<style scoped>
.result {
  display: flex;
  flex: 1;
  flex-direction: column;
}
.top {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  padding: 12px 16px 8px;
}
</style>
