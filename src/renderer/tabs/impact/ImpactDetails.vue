<script setup lang="ts">
import { computed } from 'vue'
import type { Impact, Proposal } from '../../../shared/impact'
import { bandsTable, moversTable, pairsTable, sensitivityTables } from '../../../shared/impactTables'
import { impactFormat } from '../../../shared/impactWords'
import WordTable from '../../ui/WordTable.vue'
import ImpactEquity from './ImpactEquity.vue'

const props = defineProps<{ impact: Impact; proposal: Proposal; view: string }>()
const write = computed(() => impactFormat(props.impact))
const sensitivity = computed(() => sensitivityTables(props.proposal, write.value))
const chosen = (name: 'elasticity' | 'valueOfTime'): number =>
  props.proposal.sensitivity[name].findIndex(({ value }) => value === props.impact.model[name])
</script>

<template>
  <template v-if="view === 'riders'">
    <WordTable label="Who pays more" :table="moversTable(proposal, write)" />
    <WordTable label="By how much" :table="bandsTable(proposal, write)" />
  </template>
  <template v-else-if="view === 'pairs'">
    <WordTable label="Pairs whose revenue changes most" :table="pairsTable(proposal, 'byRevenue', write)" />
    <WordTable label="Pairs whose riders' time changes most" :table="pairsTable(proposal, 'byTime', write)" />
    <p v-if="proposal.pairs.byRevenue.length + proposal.pairs.byTime.length === 0" class="muted">
      No pair changes in revenue or in time.
    </p>
  </template>
  <ImpactEquity v-else-if="view === 'equity'" :proposal :write />
  <template v-else-if="view === 'sensitivity'">
    <WordTable label="By elasticity" :table="sensitivity.elasticity" :marked="chosen('elasticity')" />
    <WordTable label="By value of time" :table="sensitivity.valueOfTime" :marked="chosen('valueOfTime')" />
    <p class="muted small">Each change is from today's totals under the same assumption.</p>
  </template>
</template>
