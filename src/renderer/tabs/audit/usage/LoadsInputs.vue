<script setup lang="ts">
import { computed } from 'vue'
import type { NetworkMap, Overview } from '../../../../shared/overview'
import { currentScenario, scenarioNames, scenarioPair } from '../../../parts/places/scenarios'
import FareField from '../../../parts/question/FareField.vue'
import SelectField from '../../../ui/SelectField.vue'
import { useAuditInputs } from '../inputs'
import { useLoads } from './store'

defineProps<{ overview: Overview; network: NetworkMap }>()
const store = useLoads()
const asked = useAuditInputs()

const others = computed(() => scenarioNames().filter((name) => name !== currentScenario()))
</script>

<template>
  <FareField
    v-if="asked.ridership"
    label="Value of time, for an hour"
    :value="store.inputs.valueOfTime"
    :currency="overview.currency"
    unset="None: the cheapest journey"
    @change="store.change({ valueOfTime: $event ?? null })"
  />
  <SelectField
    v-if="others.length > 0"
    label="Compare with"
    :value="scenarioPair(store.inputs.other).length > 0 ? store.inputs.other : null"
    :choices="[{ value: null, label: 'None' }, ...others.map((name) => ({ value: name, label: name }))]"
    @change="store.change({ other: $event })"
  />
  <p v-else class="muted small">To see what a change does to the loads, make it in the Scenarios tab.</p>
</template>
