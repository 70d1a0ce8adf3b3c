<script setup lang="ts">
import { useElementVisibility } from '@vueuse/core'
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import { formatCount, formatShortJourneyCount, type Counted } from '../../../shared/format'
import type { UnitFormat } from '../../../shared/formatUnits'
import { useJourneys } from '../../parts/answer/journeys'
import { useSelection } from '../../parts/answer/selection'
import { useProject } from '../../state/project'
import { groupAlike } from './alike'
import CheckPathDialog from './CheckPathDialog.vue'
import JourneyFinder from './JourneyFinder.vue'
import JourneyGroup from './JourneyGroup.vue'
import JourneyRow from './JourneyRow.vue'

const props = defineProps<{ total: Counted; format: UnitFormat }>()
const project = useProject()
const journeys = useJourneys()
const selection = useSelection()
const name = useId()

const finding = ref(selection.choice.first !== '0' || selection.choice.seed !== null)
const checking = ref(false)

const list = computed(() => journeys.loaded?.journeys ?? [])
const groups = computed(() => groupAlike(list.value, props.format.clock))
const first = computed(() => journeys.loaded?.first ?? 0n)
const hasMore = computed(
  () =>
    journeys.isCurrent &&
    !journeys.loaded?.complete &&
    first.value + BigInt(list.value.length) < BigInt(props.total.count),
)

// With the options above it, the journey that was asked for would lie below the fold.
const group = useTemplateRef('group')
watch([finding, first, () => selection.choice.seed], () => finding.value && group.value?.scrollIntoView(), {
  flush: 'post',
})

const endInView = useElementVisibility(useTemplateRef('end'))
watch(endInView, (inView) => inView && journeys.loadMore())
</script>

<template>
  <div ref="group" class="journeys" role="group" :aria-labelledby="name" :aria-busy="!journeys.isCurrent">
    <div class="head small">
      <h4 :id="name" class="eyebrow">Journeys</h4>
      <button v-if="project.overview?.kind === 'edges'" class="link" @click="checking = true">
        Check a path…
      </button>
      <button v-if="total.count !== '1'" class="link" :aria-expanded="finding" @click="finding = !finding">
        By number or at random
      </button>
    </div>
    <JourneyFinder v-if="finding && total.count !== '1'" :total />
    <button v-if="first > 0n" class="link small" @click="selection.goTo('0')">
      Back to the first journey
    </button>
    <ol>
      <JourneyGroup
        v-for="alike in groups"
        :key="alike[0].index"
        :alike
        :format
        :is-whole="String(list.length) === total.count"
      >
        <JourneyRow
          v-for="{ journey, index, difference } in alike"
          :key="index"
          :difference
          :journey
          :format
          :name
          :chosen="index === selection.choice.journey"
          :number="finding || first > 0n ? first + BigInt(index + 1) : null"
          @choose="selection.chooseJourney(index)"
        />
      </JourneyGroup>
    </ol>
    <!-- A new element for each page, so that it is seen anew if the page leaves it in view. -->
    <p v-if="hasMore" ref="end" :key="`${first} ${list.length}`" class="end muted small">
      {{ first > 0n ? 'These are' : 'The first' }} {{ formatCount(list.length) }} of
      {{ formatShortJourneyCount(total) }}.
      <button class="link" @click="journeys.loadMore">Show more</button>
    </p>
    <CheckPathDialog v-if="checking" :format @close="checking = false" />
  </div>
</template>

<style scoped>
.journeys {
  scroll-margin-top: 8px;
}
.head {
  display: flex;
  align-items: baseline;
  gap: 14px;
}
h4 {
  flex: 1;
}
ol {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  margin-top: 4px;
}
.end {
  padding: 8px;
  text-align: center;
}
</style>
