<script setup lang="ts">
import { computed } from 'vue'
import { BASELINE } from '../../../shared/baseline'
import type { Impact, Proposal } from '../../../shared/impact'
import { totalsOf } from '../../../shared/impactTables'
import { impactFormat, leftOutInWords, targetInWords, unservedInWords } from '../../../shared/impactWords'
import { useScenarios } from '../../state/scenarios'
import SideTotals from '../../ui/SideTotals.vue'
import { useImpactInputs } from './inputs'

const LONGEST_NAME = 190

const props = defineProps<{ impact: Impact }>()
const scenarios = useScenarios()
const asked = useImpactInputs()
const write = computed(() => impactFormat(props.impact))
const rows = computed(() => totalsOf(props.impact, write.value))
const unserved = computed(() =>
  props.impact.proposals.flatMap((each) => unservedInWords(each, write.value) || []),
)
const found = computed(() => props.impact.proposals.find(({ target }) => target))

/** The new scenario takes the target's place among the proposals. */
async function save({ name, target }: Proposal): Promise<void> {
  if (!target) return
  const { against } = asked
  const under = target.scenario === BASELINE ? [] : (scenarios.named(target.scenario)?.changes ?? [])
  const step = await scenarios.add(name.slice(0, LONGEST_NAME), [
    ...under,
    { kind: 'scale-fares', percent: target.percent },
  ])
  if (step?.after) asked.change({ hasTarget: false, against: [...against, step.after.name] })
}
</script>

<template>
  <SideTotals label="Totals" :names="[impact.first, ...impact.proposals].map(({ name }) => name)" :rows />
  <p class="small">{{ [leftOutInWords(impact, write), ...unserved].join(' ') }}</p>
  <p v-if="found" class="callout small" :class="{ warning: !found.target?.isMet }" role="status">
    {{ targetInWords(found, write) }}
    <button v-if="found.target?.isMet" class="link" @click="save(found)">Save as a scenario</button>
  </p>
</template>
