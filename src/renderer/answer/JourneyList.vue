<script setup lang="ts">
import { useElementVisibility } from '@vueuse/core'
import { computed, useId, useTemplateRef, watch } from 'vue'
import type { Point } from '../../shared/answer'
import { formatCount, formatShortJourneyCount } from '../../shared/format'
import type { UnitFormat } from '../../shared/formatUnits'
import RouteChain from '../ui/RouteChain.vue'
import { routesOf, useJourneys } from './journeys'
import JourneyTimeline from './JourneyTimeline.vue'
import { useSelection } from './selection'

const props = defineProps<{ point: Point; format: UnitFormat }>()
const journeys = useJourneys()
const selection = useSelection()
const name = useId()

const list = computed(() => journeys.loaded?.journeys ?? [])
const total = computed(() => {
  const { option } = selection.choice
  return option === null
    ? props.point
    : { count: props.point.options[option].count, exact: props.point.exact }
})
const hasMore = computed(
  () => journeys.isCurrent && !journeys.loaded?.complete && String(list.value.length) !== total.value.count,
)

const endInView = useElementVisibility(useTemplateRef('end'))
watch(endInView, (inView) => inView && journeys.loadMore())
</script>

<template>
  <div role="group" :aria-labelledby="name" :aria-busy="!journeys.isCurrent">
    <h4 :id="name" class="eyebrow">Journeys</h4>
    <ol>
      <li
        v-for="(journey, index) in list"
        :key="index"
        :class="{ chosen: index === selection.choice.journey }"
      >
        <label>
          <input
            class="cover"
            type="radio"
            :name
            :checked="index === selection.choice.journey"
            @change="selection.chooseJourney(index)"
          />
          <strong class="figures"
            >{{ format.clock(journey.start) }} – {{ format.clock(journey.arrival) }}</strong
          >
          <RouteChain :routes="routesOf(journey)" />
          <span class="marks small">
            <span v-if="journey.estimated" class="mark">Estimated fare</span>
            <span v-if="journey.revisits" class="mark">Doubles back</span>
          </span>
        </label>
        <JourneyTimeline v-if="index === selection.choice.journey" :journey :format />
      </li>
    </ol>
    <!-- A new element for each page, so that it is seen anew if the page leaves it in view. -->
    <p v-if="hasMore" ref="end" :key="list.length" class="end muted small">
      The first {{ formatCount(list.length) }} of {{ formatShortJourneyCount(total) }}.
      <button class="link" @click="journeys.loadMore">Show more</button>
    </p>
  </div>
</template>

<style scoped>
ol {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  margin-top: 4px;
}
li {
  border: 1px solid var(--line);
  border-radius: 8px;
}
li:not(.chosen):hover {
  background: var(--sunken);
}
.chosen {
  border-color: var(--accent);
}
label {
  position: relative;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 10px;
  padding: 7px 10px;
  border-radius: 7px;
}
.marks {
  display: flex;
  gap: 4px;
  margin-left: auto;
}
.marks:empty {
  display: none;
}
.mark {
  padding: 0 7px;
  border-radius: 9px;
  background: var(--warning-wash);
  color: var(--warning);
}
.end {
  padding: 8px;
  text-align: center;
}
</style>
