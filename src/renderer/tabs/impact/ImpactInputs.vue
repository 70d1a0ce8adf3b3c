<script setup lang="ts">
import { MOST_SIDES } from '../../../shared/impact'
import type { Overview } from '../../../shared/overview'
import FareField from '../../parts/question/FareField.vue'
import MoreSettings from '../../parts/question/MoreSettings.vue'
import RiderFields from '../../parts/question/RiderFields.vue'
import WhenFields from '../../parts/question/WhenFields.vue'
import RidershipField from '../../parts/ridership/RidershipField.vue'
import { useScenarios } from '../../state/scenarios'
import { useTabs } from '../../state/tabs'
import CheckList from '../../ui/CheckList.vue'
import NumberField from '../../ui/NumberField.vue'
import SelectField from '../../ui/SelectField.vue'
import ElasticityField from './ElasticityField.vue'
import { useImpactInputs } from './inputs'

defineOptions({ inheritAttrs: false })
defineProps<{ overview: Overview }>()
const asked = useImpactInputs()
const scenarios = useScenarios()
const tabs = useTabs()

const choicesOf = (names: string[]): { value: string; label: string }[] =>
  names.map((value) => ({ value, label: value }))
</script>

<template>
  <section class="inputs-panel" aria-label="Question">
    <RidershipField />
    <WhenFields :overview has-window only-leaves />
    <template v-if="scenarios.names.length > 1">
      <SelectField
        label="Today"
        :value="asked.inputs.first"
        :choices="choicesOf(scenarios.names)"
        @change="asked.change({ first: $event })"
      />
      <CheckList
        label="Proposals"
        :choices="choicesOf(asked.candidates)"
        :value="asked.against"
        :most="MOST_SIDES - 1"
        @change="asked.change({ against: $event })"
      />
    </template>
    <p v-else class="muted small">
      There is no proposal yet. <button class="link" @click="tabs.show('scenarios')">Make a scenario</button>
    </p>
    <label class="check">
      <input
        type="checkbox"
        :checked="asked.inputs.hasTarget"
        @change="asked.change({ hasTarget: !asked.inputs.hasTarget })"
      />
      Find the fares that meet a revenue target
    </label>
    <template v-if="asked.inputs.hasTarget">
      <FareField
        label="Revenue target"
        :value="asked.inputs.targetRevenue"
        :currency="overview.currency"
        unset="As much as today"
        @change="asked.change({ targetRevenue: $event ?? null })"
      />
      <SelectField
        v-if="asked.sides.length > 1"
        label="By a percentage on all fares of"
        :value="asked.targetOver"
        :choices="choicesOf(asked.sides)"
        @change="asked.change({ targetOver: $event })"
      />
    </template>
    <div class="side-by-side">
      <ElasticityField
        label="Fare elasticity"
        :value="asked.inputs.elasticity"
        @change="asked.change({ elasticity: $event })"
      />
      <ElasticityField
        label="Time elasticity"
        :value="asked.inputs.timeElasticity"
        @change="asked.change({ timeElasticity: $event })"
      />
    </div>
    <FareField
      label="Value of time, for an hour"
      :value="asked.inputs.valueOfTime"
      :currency="overview.currency"
      unset="None: the cheapest journey"
      @change="asked.change({ valueOfTime: $event ?? null })"
    />
    <NumberField
      v-if="asked.hasPasses"
      label="Journeys a week, where a row gives none"
      :value="asked.inputs.journeysAWeek"
      :min="0.1"
      :max="1000"
      :step="1"
      @change="asked.change({ journeysAWeek: $event })"
    />
    <RiderFields :overview />
    <MoreSettings :overview />
  </section>
</template>
