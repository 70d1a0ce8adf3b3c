<script setup lang="ts">
import { Copy, Download, FileArchive, FileJson, Pencil, Route, Trash2 } from '@lucide/vue'
import { computed, nextTick, ref, useId, useTemplateRef, watch } from 'vue'
import { BASELINE } from '../../../shared/baseline'
import { useNotices } from '../../state/notices'
import { useScenarios } from '../../state/scenarios'
import MenuButton, { type MenuItem } from '../../ui/MenuButton.vue'
import { useEditing } from './editing'
import { exportScenario } from './files'
import PublishDialog from './PublishDialog.vue'

const LONGEST_NAME = 180

const scenarios = useScenarios()
const editing = useEditing()
const notices = useNotices()
const id = useId()
const input = useTemplateRef('input')
const renameButton = useTemplateRef('renameButton')
const name = computed(() => editing.scenario.name)
const isPublishing = ref(false)
const typed = ref('')
const fault = computed(() => {
  const wanted = typed.value.trim()
  if (wanted === '') return 'A scenario needs a name.'
  return scenarios.isTaken(wanted, name.value) ? 'Another scenario has this name.' : null
})

const exports: MenuItem[] = [
  { label: 'All of it, as GTFS', icon: Route, run: () => (isPublishing.value = true) },
  { label: 'Its changes, as JSON', icon: FileJson, run: () => exportScenario(name.value, 'changes') },
  { label: 'Its fares, as r5r’s zip', icon: FileArchive, run: () => exportScenario(name.value, 'fares') },
]

watch(
  () => editing.renaming,
  async (renaming) => {
    if (!renaming) return
    typed.value = name.value
    await nextTick()
    input.value?.focus()
    input.value?.select()
  },
)

/** Leaving the field keeps a good name, and drops a bad one. */
async function finish(keep: boolean): Promise<void> {
  if (!editing.renaming) return
  const hadFocus = document.activeElement === input.value
  editing.renaming = false
  if (keep && !fault.value) void scenarios.rename(name.value, typed.value.trim())
  await nextTick()
  if (hadFocus) renameButton.value?.focus()
}

function duplicate(): void {
  void editing.show(scenarios.add(`${name.value.slice(0, LONGEST_NAME)} copy`, editing.scenario.changes))
}

async function remove(): Promise<void> {
  const step = await scenarios.remove(name.value)
  if (step?.before) notices.tell(`Deleted ${step.before.name}. Undo brings it back.`)
}
</script>

<template>
  <div v-if="editing.renaming" class="field">
    <div class="input" :class="{ invalid: fault }">
      <input
        ref="input"
        v-model="typed"
        aria-label="Name of the scenario"
        autocomplete="off"
        :maxlength="LONGEST_NAME"
        :aria-invalid="fault !== null"
        :aria-describedby="id"
        @keydown.enter.prevent="fault || finish(true)"
        @keydown.esc="finish(false)"
        @blur="finish(true)"
      />
    </div>
    <p v-if="fault" :id class="field-error" role="alert">{{ fault }}</p>
  </div>
  <div v-else class="heading">
    <h2 class="one-line" :title="name">{{ name }}</h2>
    <template v-if="name !== BASELINE">
      <button
        ref="renameButton"
        class="icon-button"
        aria-label="Rename"
        title="Rename"
        @click="editing.renaming = true"
      >
        <Pencil :size="15" />
      </button>
      <button class="icon-button" aria-label="Duplicate" title="Duplicate" @click="duplicate">
        <Copy :size="15" />
      </button>
    </template>
    <MenuButton
      class="icon-button"
      aria-label="Export the scenario"
      title="Export the scenario"
      :items="exports"
    >
      <Download :size="15" />
    </MenuButton>
    <button v-if="name !== BASELINE" class="icon-button" aria-label="Delete" title="Delete" @click="remove">
      <Trash2 :size="15" />
    </button>
  </div>
  <PublishDialog v-if="isPublishing" :name @close="isPublishing = false" />
</template>

<style scoped>
.heading {
  display: flex;
  align-items: center;
  height: 34px;
  margin-right: -4px;
}
.heading h2 {
  flex: 1;
  font-size: 16px;
}
</style>
