<script setup lang="ts">
import { Clock, Footprints, Lightbulb } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import type { Journey, RideLeg } from '../../../shared/answer'
import { formatAmountOf, formatCount, formatDistance } from '../../../shared/format'
import type { UnitFormat } from '../../../shared/formatUnits'
import { offStreetsNote } from '../../../shared/words'
import { usePreferences } from '../../state/preferences'
import { useQuestion } from '../../state/question'
import { visibleOn } from '../../ui/color'
import RouteChip from '../../ui/RouteChip.vue'
import { timelineOf } from './timeline'

/** A path may have thousands of edges, so its rows come a batch at a time. */
const BATCH = 200

const props = defineProps<{ journey: Journey; format: UnitFormat }>()
const preferences = usePreferences()
const question = useQuestion()
const all = computed(() => timelineOf(props.journey, question.nameOf))
const limit = ref(BATCH)
watch(all, () => (limit.value = BATCH))
const rows = computed(() => all.value.slice(0, limit.value))
const ridesLeft = computed(() => all.value.slice(limit.value).filter(({ kind }) => kind === 'ride').length)
/** Plain times may be of any length. A clock's mark for another day goes on a line of its own. */
const timeWidth = computed(() => {
  const times = rows.value.flatMap((row) =>
    row.kind === 'place' ? props.format.clock(row.time).split(' ') : [],
  )
  return `max(36px, ${Math.max(...times.map((time) => time.length)) * 0.85}ch)`
})

function added({ fare }: RideLeg): string {
  const amount = Number(fare.amount)
  return `${amount < 0 ? '−' : '+'}${props.format.cost(Math.abs(amount))}`
}

function heading(leg: RideLeg): string {
  const { headsign, route } = leg
  // Some feeds write the direction out, as in "North to Downtown".
  const towards = !headsign ? route.longName : /\bto\b/i.test(headsign) ? headsign : `to ${headsign}`
  return leg.staysSeated ? `Stay seated · ${towards}` : towards
}
</script>

<template>
  <ol class="timeline" aria-label="Timeline" :style="{ '--time-width': timeWidth }">
    <li v-for="finding in journey.findings" :key="finding" class="finding callout warning">
      <Lightbulb :size="15" /> <strong>{{ finding }}</strong>
    </li>
    <li v-for="(row, index) in rows" :key="index" :class="row.kind">
      <template v-if="row.kind === 'place'">
        <span class="time figures small">{{ format.clock(row.time) }}</span>
        <span class="rail" />
        <strong>{{ row.name }}</strong>
      </template>
      <template v-else-if="row.kind === 'ride'">
        <span class="rail" :style="{ color: visibleOn(preferences.palette.land, row.leg.route.color) }" />
        <p v-if="row.leg.edge !== undefined" class="what line">
          <RouteChip v-if="row.leg.route.name" :route="row.leg.route" />
          <span class="muted small">
            Edge {{ row.leg.edge }} · takes {{ format.duration(row.leg.arrival - row.leg.departure) }}
          </span>
          <strong class="fare figures">{{ added(row.leg) }}</strong>
        </p>
        <div v-else class="what">
          <p class="line">
            <RouteChip :route="row.leg.route" with-mode />
            <span class="one-line" :title="heading(row.leg)">{{ heading(row.leg) }}</span>
            <strong class="fare figures">{{ added(row.leg) }}</strong>
          </p>
          <p v-if="row.leg.agency" class="muted small">{{ row.leg.agency }}</p>
          <p class="muted small">
            {{ format.duration(row.leg.arrival - row.leg.departure) }},
            {{ formatAmountOf(row.leg.stops, 'stop') }}
            <template v-if="row.leg.assumedTimes">(times assumed)</template>
            <template v-if="row.leg.fare.reason && format.costUnit !== 'boardings'">
              · <span :class="{ estimated: row.leg.fare.estimated }">{{ row.leg.fare.reason }}</span>
            </template>
          </p>
        </div>
      </template>
      <template v-else>
        <span class="rail" />
        <p v-if="row.kind === 'walk'" class="line muted small">
          <Footprints :size="13" /> Walk {{ format.duration(row.leg.arrival - row.leg.departure) }},
          {{ formatDistance(row.leg.metres) }}{{ offStreetsNote(row.leg) }}
        </p>
        <p v-else class="line muted small">
          <Clock :size="13" /> Wait {{ format.duration(row.duration) }}{{ row.seated ? ' on board' : '' }}
        </p>
      </template>
    </li>
    <li v-if="all.length > limit" class="rest">
      <button class="link small" @click="limit += BATCH">
        Show more ({{ formatCount(ridesLeft) }} edges to go)
      </button>
    </li>
  </ol>
</template>

<style scoped>
.timeline {
  padding: 8px 10px;
  border-top: 1px solid var(--line);
}
li {
  display: grid;
  grid-template-columns: var(--time-width) 26px minmax(0, 1fr);
  overflow-wrap: anywhere;
}
.finding {
  display: flex;
  gap: 8px;
  margin-bottom: 8px;
  padding: 6px 10px;
}
.finding svg {
  margin-top: 2px;
}
.rest {
  display: block;
  margin-top: 4px;
  text-align: center;
}
.time {
  color: var(--muted);
  line-height: 19px;
  overflow-wrap: normal;
}
.rail {
  position: relative;
  grid-column: 2;
  justify-self: center;
}
.place strong {
  font-weight: 500;
}
.place .rail {
  z-index: 1;
  width: 11px;
  height: 11px;
  margin-top: 4px;
  border: 2px solid var(--text);
  border-radius: 50%;
  background: var(--surface);
}
.ride .rail {
  width: 5px;
  margin: -6px 0;
  background: currentcolor;
}
.walk .rail,
.wait .rail {
  border-left: 3px dotted var(--line-strong);
}
.line {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 1px 0;
}
.what {
  padding: 3px 0 5px;
}
.fare {
  flex: none;
  margin-left: auto;
}
.estimated {
  color: var(--warning);
}
</style>
