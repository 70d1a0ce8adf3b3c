<script setup lang="ts">
import { FileUp, Plus } from '@lucide/vue'
import { useId } from 'vue'
import { BASELINE } from '../../../shared/baseline'
import { formatAmountOf } from '../../../shared/format'
import type { NetworkMap, Overview } from '../../../shared/overview'
import type { Scenario } from '../../../shared/scenario'
import { useQuestion } from '../../state/question'
import { readChosen } from '../../state/readChosen'
import { useScenarios } from '../../state/scenarios'
import { useEditing } from './editing'
import MissingFares from './MissingFares.vue'
import UndoButtons from './UndoButtons.vue'

defineProps<{ overview: Overview; network: NetworkMap }>()
const scenarios = useScenarios()
const editing = useEditing()
const question = useQuestion()
const group = useId()

function summary({ name, changes }: Scenario): string {
  if (changes.length === 0) return name === BASELINE ? 'As imported' : 'No changes yet'
  const off = changes.filter((change) => change.off).length
  return formatAmountOf(changes.length, 'change') + (off > 0 ? `, ${off} off` : '')
}

async function make(): Promise<void> {
  editing.renaming = (await editing.show(scenarios.add('New scenario'))) !== null
}

async function importFile(): Promise<void> {
  const token = await readChosen('scenario', async (token) => token)
  if (token) await editing.show(scenarios.importFile(token))
}
</script>

<template>
  <!-- Anything here would throw away the change that is open. -->
  <section
    class="inputs-panel"
    :class="{ outdated: editing.draft && editing.draft.change.kind !== 'fares' }"
    :inert="editing.draft !== null && editing.draft.change.kind !== 'fares'"
    aria-label="Scenarios"
  >
    <div class="head">
      <h2>Scenarios</h2>
      <UndoButtons />
    </div>
    <div class="list" role="radiogroup" aria-label="Scenario">
      <div
        v-for="scenario in scenarios.all"
        :key="scenario.name"
        class="choice"
        :class="{ chosen: scenario.name === editing.scenario.name }"
      >
        <label :title="scenario.name">
          <input
            class="cover"
            type="radio"
            :name="group"
            :checked="scenario.name === editing.scenario.name"
            @change="question.setScenario(scenario.name)"
          />
          <strong class="one-line">{{ scenario.name }}</strong>
          <span class="muted small">{{ summary(scenario) }}</span>
        </label>
      </div>
    </div>
    <div class="actions">
      <button class="button" :class="{ primary: scenarios.all.length === 1 }" @click="make">
        <Plus :size="15" /> New scenario
      </button>
      <button class="button" aria-label="Import a scenario" @click="importFile">
        <FileUp :size="15" /> Import
      </button>
    </div>
    <p class="muted small">
      A scenario is a list of changes to the fares or the service. Your timetable itself never changes, and
      every edit is saved at once.
    </p>
    <MissingFares :overview />
  </section>
</template>

<style scoped>
.head {
  position: relative;
  display: flex;
  align-items: center;
  margin: -4px -4px -6px 0;
}
h2 {
  flex: 1;
  font-size: 14px;
}
.list {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
}
.actions {
  display: flex;
  gap: 6px;
}
.actions .button {
  flex: auto;
  gap: 4px;
  padding: 0 6px;
}
</style>
