<script setup lang="ts">
import { computed } from 'vue'
import { columnTitle } from '../../../shared/columnWords'
import type { Proposal } from '../../../shared/impact'
import { groupRows } from '../../../shared/impactTables'
import type { ImpactFormat } from '../../../shared/impactWords'
import EquityTable from '../../parts/equity/EquityTable.vue'
import GroupFields from '../../parts/equity/GroupFields.vue'
import { usePlaces } from '../../parts/places/store'
import SelectField from '../../ui/SelectField.vue'
import { useImpactInputs } from './inputs'

const props = defineProps<{ proposal: Proposal; write: ImpactFormat }>()
const asked = useImpactInputs()
const places = usePlaces()
const groups = computed(() => props.proposal.groups.map((group) => groupRows(group, props.write)))
</script>

<template>
  <div v-if="asked.zones !== null" class="side-by-side">
    <SelectField
      label="Zones"
      :value="asked.zones"
      :choices="places.files.map((value) => ({ value, label: value }))"
      @change="asked.change({ zones: $event })"
    />
    <SelectField
      v-if="asked.population !== undefined"
      label="Residents"
      :value="asked.population"
      :choices="asked.columns.map((value) => ({ value, label: columnTitle(value) }))"
      @change="asked.change({ population: $event })"
    />
  </div>
  <div class="side-by-side"><GroupFields :columns="asked.groupColumns" /></div>
  <EquityTable v-for="({ name, rows }, group) in groups" :key="group" :name :rows />
  <p class="muted small">
    {{
      groups.length > 0
        ? "Means are at today's trips. The test gives figures, and does not say that a law is met."
        : 'There is no group yet. Groups come from a column of the ridership table, or from zones with columns that count their people.'
    }}
  </p>
</template>
