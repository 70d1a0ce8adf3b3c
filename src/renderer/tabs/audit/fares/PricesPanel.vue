<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { speedColoring } from '../../../../charts/auditMaps'
import type { FareAxis } from '../../../../shared/audit'
import { auditFormat, NO_SPEED, trendInWords, wrongSideNote } from '../../../../shared/auditWords'
import { BASELINE } from '../../../../shared/baseline'
import { formatAmountOf, formatCount, formatDuration } from '../../../../shared/format'
import type { NetworkMap, Overview } from '../../../../shared/overview'
import { otherWarnings } from '../../../../shared/shortfalls'
import AnswerWarnings from '../../../parts/answer/AnswerWarnings.vue'
import PlaceTable from '../../../parts/places/PlaceTable.vue'
import type { Column } from '../../../parts/places/rows'
import { usePlaceMap } from '../../../parts/places/usePlaceMap'
import { usePreferences } from '../../../state/preferences'
import SegmentedControl from '../../../ui/SegmentedControl.vue'
import AuditRun from './AuditRun.vue'
import FareChart from './FareChart.vue'
import { pairsLayer } from './layer'
import PairButton from './PairButton.vue'
import { useAudit } from './store'

const MEASURES: { value: FareAxis | 'speed'; label: string }[] = [
  { value: 'metres', label: 'Distance' },
  { value: 'time', label: 'Travel time' },
  { value: 'speed', label: 'Minutes saved' },
]

const props = defineProps<{ overview: Overview; network: NetworkMap }>()
const [store, preferences] = [useAudit(), usePreferences()]
const write = computed(() => auditFormat(store.shown?.audit ?? props.overview))
const axis = computed(() => (store.measure === 'speed' ? null : store.measure))
const scatter = computed(() => axis.value && store.shown?.audit.fairness[axis.value])
const speeds = computed(() => store.shown?.audit.fairness.speed ?? [])
const named = computed(() => store.names.map((name) => ({ name })))
const nameOf = (place: number): string => store.names[place]

const wrongSide = computed(() => store.shown && wrongSideNote(store.shown.audit))

const pointedDot = ref<number | null>(null)
watch(scatter, () => (pointedDot.value = null), { flush: 'sync' })
const dot = computed(() => (pointedDot.value === null ? null : scatter.value?.dots[pointedDot.value]))

const columns = computed((): Column[] => [
  {
    title: 'Pairs',
    value: (place) => speeds.value[place]?.pairs ?? null,
    text: (place) => formatCount(speeds.value[place]?.pairs ?? 0),
  },
  {
    title: 'A minute',
    value: (place) => speeds.value[place]?.perMinute ?? null,
    text: (place) => (speeds.value[place] ? write.value.rate(speeds.value[place].perMinute) : '–'),
  },
])

const mapped = computed(() => {
  if (!store.shown) return null
  const { audit, set, question } = store.shown
  return {
    set,
    file: question.places,
    scenarios: [question.settings.scenario ?? BASELINE],
    coloring: speedColoring(audit, preferences.palette.isDark ? 'dark' : 'light'),
    note: 'By origin: fastest against cheapest',
  }
})

const pointed = usePlaceMap({
  network: props.network,
  shown: () => mapped.value,
  isStale: () => store.isStale,
  hint: () => null,
  describe(place) {
    const speed = speeds.value[place]
    if (!speed) return ['No faster, dearer choice']
    const { destination, extra, seconds } = speed.dearest
    return [
      `${write.value.rate(speed.perMinute)} a minute, over ${formatAmountOf(speed.pairs, 'pair')}`,
      `Most to ${nameOf(destination)}: ${write.value.fare(extra)} for ${formatDuration(seconds)}`,
    ]
  },
  pick: (place) => void (place !== null && !store.isStale && openDearest(place)),
  over() {
    if (!dot.value || !store.shown) return null
    const { places } = store.shown.audit
    const ends = [places[dot.value.origin], places[dot.value.destination]]
    return {
      layer: pairsLayer({ paths: [ends], marks: ends }, preferences.palette),
      named: ends.map(({ name }) => name),
    }
  },
})

function openDearest(origin: number): void {
  const speed = speeds.value[origin]
  if (speed) store.open(origin, speed.dearest.destination)
}

function openDot(index: number): void {
  const pair = scatter.value?.dots[index]
  if (pair) store.open(pair.origin, pair.destination, pair.fare)
}
</script>

<template>
  <AuditRun v-slot="{ audit }" title="Fairness of prices" question="Do like journeys cost alike?">
    <div class="run-part">
      <SegmentedControl v-model="store.measure" label="Fare against" :choices="MEASURES" />
      <template v-if="axis && scatter">
        <p>{{ trendInWords(audit, axis) }}</p>
        <template v-if="scatter.dots.length > 0">
          <FareChart :audit :axis @point="pointedDot = $event" @open="openDot" />
          <p class="muted small pointed">
            <template v-if="dot">
              {{ nameOf(dot.origin) }} to {{ nameOf(dot.destination) }}: {{ write.fare(dot.fare) }} for
              {{ write.along(axis, dot[axis])
              }}{{ dot.pairs > 1 ? `, and ${formatCount(dot.pairs - 1)} more like it` : '' }}
            </template>
            <template v-else>
              Each pair at its cheapest journey, unless that fare is an estimate. A larger dot holds more
              pairs. Click one to open its journeys.
            </template>
          </p>
          <p v-if="wrongSide" class="muted small">{{ wrongSide }}</p>
        </template>
        <template
          v-for="(outliers, title) in {
            'Furthest above the line': scatter.above,
            'Furthest below it': scatter.below,
          }"
          :key="title"
        >
          <div v-if="outliers.length > 0" role="group" :aria-label="title">
            <h3 class="field-label">{{ title }}</h3>
            <PairButton
              v-for="index in outliers"
              :key="index"
              :from="nameOf(scatter.dots[index].origin)"
              :to="nameOf(scatter.dots[index].destination)"
              :figure="`${write.fare(scatter.dots[index].fare)} for ${write.along(axis, scatter.dots[index][axis])}`"
              @point="pointedDot = $event ? index : null"
              @click="openDot(index)"
            />
          </div>
        </template>
      </template>
      <p v-else-if="speeds.some(Boolean)">
        What the fastest journeys from each origin cost over the cheapest, for each minute that they save,
        over the pairs that offer that choice. A place opens the pair on which a minute costs most.
      </p>
      <p v-else>{{ NO_SPEED }}</p>
      <AnswerWarnings :warnings="otherWarnings([audit])" />
    </div>
    <PlaceTable
      v-if="!axis && speeds.some(Boolean)"
      v-model="pointed"
      label="Price of a minute saved, by origin"
      :places="named"
      :columns
      :initial="{ column: 1, descending: true }"
      @open="openDearest"
    />
  </AuditRun>
</template>

<style scoped>
/* Its text changes under the pointer, and must not move the list. */
.pointed {
  height: 2lh;
  overflow: hidden;
}
</style>
