<script setup lang="ts">
import { MousePointerClick, SearchX } from '@lucide/vue'
import { computed } from 'vue'
import type { DayView } from '../../../charts/day'
import { otherWarnings, shortfallsOf } from '../../../shared/shortfalls'
import AnswerWarnings from '../../parts/answer/AnswerWarnings.vue'
import ServiceWarnings from '../../parts/answer/ServiceWarnings.vue'
import NoJourney from '../../parts/answer/NoJourney.vue'
import { useAnswer } from '../../parts/answer/store'
import SingleFeeds from '../../parts/question/SingleFeeds.vue'
import EmptyState from '../../ui/EmptyState.vue'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import WorkStatus from '../../ui/WorkStatus.vue'
import DayChart from './DayChart.vue'
import PercentilesField from './PercentilesField.vue'
import { useDay } from './store'
import TypicalTable from './TypicalTable.vue'

const SPANS: { value: DayView['span']; label: string }[] = [
  { value: 'day', label: 'Whole day' },
  { value: 'window', label: 'Near the window' },
]

defineOptions({ inheritAttrs: false })

const day = useDay()
const answers = useAnswer()
const { profile, typical } = day

const state = computed(() => (profile.state.kind === 'idle' ? typical.state : profile.state))
const unserved = computed(() => !profile.isStale && profile.shown?.result.fares.length === 0)
const results = computed(() => [profile, typical].flatMap(({ shown }) => shown?.result ?? []))

function cancel(): void {
  for (const part of [profile, typical]) if (part.state.kind === 'running') part.cancel()
}

function run(): void {
  for (const part of [typical, profile]) if (part.state.kind !== 'idle') void part.run()
}
</script>

<template>
  <section class="results-panel" aria-label="Through the day" :aria-busy="state.kind === 'running'">
    <WorkStatus :state @cancel="cancel" @run="run"><SingleFeeds /></WorkStatus>
    <EmptyState v-if="!day.question" :icon="MousePointerClick" title="Choose two places">
      <p class="muted">
        Click the map or search for stops by name. You will see how the travel time changes through the day,
        for each fare.
      </p>
    </EmptyState>
    <NoJourney v-else-if="unserved && answers.shown?.answer.noResult" :answer="answers.shown.answer" />
    <EmptyState v-else-if="unserved" :icon="SearchX" title="No journey at any time of this date" />
    <template v-else-if="profile.shown || typical.shown">
      <ServiceWarnings class="shortfalls" :shortfalls="shortfallsOf(results)" />
      <div
        v-if="profile.shown?.result.fares.length"
        :class="{ outdated: profile.isStale }"
        :inert="profile.isStale"
      >
        <div class="head top">
          <h2>Travel time through the day</h2>
          <SegmentedControl
            class="spans small"
            label="Show"
            :choices="SPANS"
            :model-value="day.inputs.span"
            @update:model-value="day.change({ span: $event })"
          />
        </div>
        <DayChart :profile="profile.shown.result" />
      </div>
      <div v-else class="room" />
      <div class="typical">
        <div class="head">
          <h2>Typical time in the window</h2>
          <PercentilesField />
        </div>
        <div
          v-if="typical.shown"
          class="table"
          :class="{ outdated: typical.isStale }"
          :inert="typical.isStale"
        >
          <TypicalTable :typical="typical.shown.result" />
        </div>
        <AnswerWarnings :warnings="otherWarnings(results)" />
      </div>
    </template>
  </section>
</template>

<style scoped>
.head {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 12px;
}
.top {
  padding: 10px 16px 6px;
}
.shortfalls {
  margin: 10px 16px 0;
}
.spans {
  display: flex;
  align-items: center;
  gap: 8px;
}
.room {
  flex: 0 1 380px;
}
.typical,
.table {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}
.typical {
  padding: 10px 16px 12px;
  border-top: 1px solid var(--line);
}
</style>
