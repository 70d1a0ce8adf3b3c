<script setup lang="ts">
import { computed, reactive, ref, useTemplateRef } from 'vue'
import { BASELINE } from '../../../shared/baseline'
import { estimateInWords, priceChange, usualFareInWords } from '../../../shared/describeChange'
import { formatAmountOf } from '../../../shared/format'
import { call } from '../../state/host/client'
import { useProject } from '../../state/project'
import { useScenarios } from '../../state/scenarios'
import { useLiveResult } from '../../state/useLiveResult'
import AmountField from '../../ui/AmountField.vue'
import { revealFault } from '../../ui/faults'
import RouteChip from '../../ui/RouteChip.vue'

const MOST_CHIPS = 8

/** Offers a price for the routes that lack one, and stores it on the Baseline. With `confirms`, it then says so. */
defineProps<{ confirms?: boolean }>()
const project = useProject()
const scenarios = useScenarios()
const fields = useTemplateRef('fields')
const live = useLiveResult(
  () => (project.overview?.kind === 'timetable' ? BASELINE : null),
  (_, task) => call('fares.offers', {}, task),
  () => true,
)
const offers = computed(() => (live.isStale ? [] : (live.shown?.result ?? [])))
const count = computed(() => offers.value.flatMap(({ routes }) => routes).length)
/** By mode, where it is not the usual fare. */
const entered = reactive<Record<string, string>>({})

const stored = ref(false)

async function accept(): Promise<void> {
  if (revealFault(fields.value)) return
  const prices = offers.value.map((offer) => priceChange(offer, entered[offer.mode]))
  const step = await scenarios.editChanges(BASELINE, 'pricing routes', (changes) => [...changes, ...prices])
  stored.value = step !== null
}
</script>

<template>
  <div v-if="count > 0" ref="fields" class="offer callout warning" role="group" aria-label="Unpriced routes">
    <p>
      <strong>{{ formatAmountOf(count, 'route') }} {{ count === 1 ? 'has' : 'have' }} no price.</strong>
      Their rides are estimated at {{ estimateInWords(offers[0]) }}.
    </p>
    <div v-for="offer in offers" :key="offer.mode" class="mode">
      <AmountField
        label="Price of a ride"
        :value="entered[offer.mode] ?? offer.amount"
        :currency="offer.currency ?? ''"
        @change="entered[offer.mode] = $event"
      />
      <div class="small">
        <p class="routes">
          <RouteChip v-for="route in offer.routes.slice(0, MOST_CHIPS)" :key="route.key" :route />
          <span v-if="offer.routes.length > MOST_CHIPS">and {{ offer.routes.length - MOST_CHIPS }} more</span>
        </p>
        <p>{{ usualFareInWords(offer) }}</p>
      </div>
    </div>
    <button class="button" @click="accept">
      Store {{ offers.length === 1 ? 'this price' : 'these prices' }} on the Baseline
    </button>
  </div>
  <p v-else-if="stored && confirms" class="callout" role="status">
    The routes that had no price now have one on the Baseline. You can edit it on the Scenarios tab.
  </p>
</template>

<style scoped>
.offer {
  display: grid;
  justify-items: start;
  gap: 8px;
}
.mode {
  display: flex;
  flex-wrap: wrap;
  align-items: end;
  gap: 6px 12px;
}
.mode > :first-child {
  width: 130px;
}
.routes {
  display: flex;
  flex-wrap: wrap;
  gap: 3px;
}
</style>
