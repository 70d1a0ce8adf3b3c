<script setup lang="ts">
import { computed } from 'vue'
import type { SideName } from '../../../charts/comparisonLayout'
import { SIDE_TITLES } from '../../../charts/comparisonWords'
import type { Overview } from '../../../shared/overview'
import DateField from '../../parts/question/DateField.vue'
import FeedsField from '../../parts/question/FeedsField.vue'
import { useQuestion } from '../../state/question'
import { useScenarios } from '../../state/scenarios'
import SelectField from '../../ui/SelectField.vue'
import { useComparison } from './results'
import SideMark from './SideMark.vue'
import { useCompare } from './store'

const props = defineProps<{ side: SideName; overview: Overview }>()
const compare = useCompare()
const comparison = useComparison()
const scenarios = useScenarios()
const question = useQuestion()

const own = computed(() => compare[props.side])
/** With no date chosen anywhere, a choice of feeds has a typical day of its own. */
const date = computed(
  () =>
    own.value.date ??
    question.draft.date ??
    (own.value.feeds && comparison.search.shown?.result[props.side].settings.date) ??
    question.settings.date,
)
</script>

<template>
  <div class="side" role="group" :aria-label="SIDE_TITLES[side]">
    <h3><SideMark :side /> {{ SIDE_TITLES[side] }} <slot /></h3>
    <SelectField
      label="Scenario"
      :value="own.scenario"
      :choices="scenarios.names.map((name) => ({ value: name, label: name }))"
      @change="compare.changeSide(side, { scenario: $event })"
    />
    <DateField
      v-if="overview.calendar && date"
      :date
      :calendar="overview.calendar"
      @change="compare.changeSide(side, { date: $event === question.draft.date ? undefined : $event })"
    />
    <FeedsField
      v-if="overview.feeds.length > 1"
      :feeds="overview.feeds"
      :value="own.feeds"
      @change="compare.changeSide(side, { feeds: $event })"
    />
  </div>
</template>

<style scoped>
.side {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}
h3 {
  display: flex;
  align-items: center;
  gap: 8px;
  font-size: 13px;
}
/* A scenario's name and a date say what they are. */
.side > .field:not([role='group']) > :deep(.field-label) {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
}
.side > .field {
  position: relative;
}
</style>
