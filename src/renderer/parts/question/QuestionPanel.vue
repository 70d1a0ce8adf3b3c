<script setup lang="ts">
import type { NetworkMap, Overview } from '../../../shared/overview'
import type { Objective } from '../../../shared/question'
import { useQuestion } from '../../state/question'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import '../../ui/styles/analysis.css'
import { describeAim } from './aim'
import MoreSettings from './MoreSettings.vue'
import PlacePair from './PlacePair.vue'
import RiderFields from './RiderFields.vue'
import ScenarioField from './ScenarioField.vue'
import WhenFields from './WhenFields.vue'

const OBJECTIVES: { value: Objective; label: string }[] = [
  { value: 'fastest', label: 'Fastest' },
  { value: 'earliest', label: 'Earliest arrival' },
]

defineProps<{ overview: Overview; network: NetworkMap }>()
/** `service` stands in for the choice of a scenario, a date and feeds. */
const slots = defineSlots<{ service?(): unknown }>()
const question = useQuestion()
</script>

<template>
  <section class="inputs-panel" aria-label="Question">
    <ScenarioField v-if="!slots.service" />
    <PlacePair :network />
    <slot name="service" />
    <WhenFields
      :overview
      :has-window="question.settings.objective === 'fastest'"
      :without-date="Boolean(slots.service)"
    />
    <div class="field">
      <SegmentedControl
        v-if="!question.arrives || overview.kind === 'edges'"
        label="Look for"
        :choices="OBJECTIVES"
        :model-value="question.settings.objective"
        @update:model-value="question.change({ objective: $event })"
      />
      <p class="muted small">{{ describeAim(question.settings, overview) }}</p>
    </div>
    <RiderFields :overview />
    <MoreSettings :overview :without-feeds="Boolean(slots.service)" />
  </section>
</template>
