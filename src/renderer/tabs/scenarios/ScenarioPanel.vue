<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { BASELINE, FARE_CHANGES } from '../../../shared/baseline'
import type { NetworkMap, Overview } from '../../../shared/overview'
import ServiceCost from '../../parts/cost/ServiceCost.vue'
import { call } from '../../state/host/client'
import { useQuestion } from '../../state/question'
import { useLiveResult } from '../../state/useLiveResult'
import MenuButton, { type MenuItem } from '../../ui/MenuButton.vue'
import ProgressBar from '../../ui/ProgressBar.vue'
import { useLasting } from '../../ui/useLasting'
import ChangeList from './ChangeList.vue'
import DraftPreview from './DraftPreview.vue'
import { useEditing } from './editing'
import FareEditor from './fares/FareEditor.vue'
import { useZoneScene } from './fares/zoneScene'
import ChangeForm from './forms/ChangeForm.vue'
import { KINDS, type Kind } from './kinds'
import ScenarioEffect from './ScenarioEffect.vue'
import ScenarioHeading from './ScenarioHeading.vue'
import { showEditing } from './scene'

/** A form that opens sooner than this shows no progress. */
const PATIENCE_MS = 350

const props = defineProps<{ overview: Overview; network: NetworkMap }>()
const editing = useEditing()
const question = useQuestion()
const zoneScene = useZoneScene()
const panel = useTemplateRef('panel')
showEditing(props.network)

const isBaseline = computed(() => editing.scenario.name === BASELINE)
const offers = computed<MenuItem[]>(() =>
  (Object.keys(KINDS) as Kind[])
    .filter((kind) => kind !== 'price-routes')
    .filter((kind) => !isBaseline.value || FARE_CHANGES.includes(kind))
    .map((kind) => ({ label: KINDS[kind].title, icon: KINDS[kind].icon, run: () => editing.begin(kind) })),
)
const check = useLiveResult(
  () => editing.scenario,
  (scenario, task) => call('scenario.check', scenario, task),
  () => true,
)
const faults = computed(() => (check.isStale ? [] : (check.shown?.result ?? [])))
const judged = useLiveResult(
  () => editing.scenario,
  (scenario, task) => call('scenario.effects', scenario, task),
  () => true,
)
const effects = computed(() => (judged.isStale ? [] : (judged.shown?.result ?? [])))
const fares = computed(() => (editing.draft?.change.kind === 'fares' ? editing.draft.change : null))
const sides = computed(() =>
  [...new Set([BASELINE, editing.scenario.name])].map((scenario) => ({
    scenario,
    feeds: question.draft.feeds,
  })),
)
const isOpening = useLasting(() => editing.busy && !editing.draft, PATIENCE_MS)

// The form that held the focus is gone.
watch(
  () => editing.draft !== null,
  (isOpen) => {
    if (!isOpen && document.activeElement === document.body)
      panel.value?.querySelector<HTMLElement>('.add')?.focus()
  },
  { flush: 'post' },
)
</script>

<template>
  <section ref="panel" class="results-panel" aria-label="Scenario">
    <ChangeForm v-if="editing.draft && !fares" :draft="editing.draft" :network />
    <div v-else-if="!zoneScene.scene" class="scenario">
      <ScenarioHeading />
      <p v-if="isBaseline" class="muted">
        The timetable as imported. Fares that you set here are the project’s own, and lie under every
        scenario. To ask “what if”, make a new scenario.
      </p>
      <p v-else-if="editing.scenario.changes.length === 0" class="muted">
        What should differ from the baseline?
      </p>
      <template v-if="editing.scenario.changes.length > 0">
        <ChangeList :network :faults :effects />
        <div class="more">
          <MenuButton class="button add" :items="offers"><Plus :size="15" /> Add a change</MenuButton>
          <span v-if="editing.scenario.changes.length > 1" class="muted small"
            >They apply from the top down.</span
          >
        </div>
      </template>
      <div v-else class="offers" role="group" aria-label="Add a change">
        <button v-for="{ label, icon, run } in offers" :key="label" class="button add" @click="run">
          <component :is="icon" :size="15" class="muted" /> {{ label }}
        </button>
      </div>
      <div v-if="isOpening"><ProgressBar :progress="null" label="Reading the fares and routes" /></div>
      <ServiceCost
        v-if="!faults.some(Boolean) && (isBaseline || editing.scenario.changes.length > 0)"
        :sides
      />
      <p v-if="faults.some(Boolean)" class="muted">
        This scenario cannot be searched until all its changes apply.
      </p>
      <ScenarioEffect
        v-else-if="editing.scenario.changes.length > 0 || (isBaseline && question.question)"
        :name="editing.scenario.name"
      />
    </div>
    <FareEditor
      v-if="editing.draft && fares"
      :title="`Fares of ${editing.scenario.name}`"
      :initial="fares.design"
      :context="editing.draft.context"
      :notes="editing.draft.notes"
      :fault="editing.fault"
      :busy="editing.busy"
      :network
      @apply="editing.apply({ ...fares, design: $event })"
      @revise="editing.revise({ ...fares, design: $event })"
      @close="editing.close"
    >
      <template #preview="{ design }">
        <DraftPreview class="fares-preview" :change="{ ...fares, design }" />
      </template>
    </FareEditor>
  </section>
</template>

<style scoped>
.scenario {
  display: flex;
  flex: 1 0 auto;
  flex-direction: column;
  gap: 8px;
  padding: 8px 16px 10px;
}
.fares-preview {
  height: 84px;
}
.offers {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(186px, 1fr));
  gap: 6px;
}
.offers .button {
  justify-content: flex-start;
  min-height: 40px;
  padding: 4px 8px;
  font-size: 12.5px;
  text-align: left;
}
.more {
  display: flex;
  align-items: center;
  gap: 12px;
  margin-bottom: 4px;
}
</style>
