<script setup lang="ts">
import { Redo2, Undo2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import { useScenarios } from '../../state/scenarios'
import { useUndoKeys } from '../../ui/useSteps'
import { useEditing } from './editing'

const scenarios = useScenarios()
const editing = useEditing()
const news = ref('')
const ways = computed(() => ({
  undo: { title: 'Undo', keys: 'Control+Z', icon: Undo2, step: scenarios.done.at(-1) },
  redo: { title: 'Redo', keys: 'Control+Shift+Z', icon: Redo2, step: scenarios.undone.at(-1) },
}))

async function go(way: 'undo' | 'redo'): Promise<void> {
  const step = await editing.show(scenarios[way]())
  if (step) news.value = `${way === 'undo' ? 'Undid' : 'Redid'} ${step.label}`
}

useUndoKeys(go, () => !editing.draft && !document.querySelector('dialog[open]'))
</script>

<template>
  <button
    v-for="({ title, keys, icon, step }, way) in ways"
    :key="way"
    class="icon-button"
    :aria-label="title"
    :aria-keyshortcuts="keys"
    :title="step ? `${title} ${step.label}` : title"
    :disabled="!step"
    @click="go(way)"
  >
    <component :is="icon" :size="16" />
  </button>
  <span class="screen-reader-only" role="status">{{ news }}</span>
</template>
