<script setup lang="ts">
import { refDebounced } from '@vueuse/core'
import { computed, toRef } from 'vue'
import type { Change } from '../../../shared/scenario'
import { call } from '../../state/host/client'
import { useLiveResult } from '../../state/useLiveResult'
import { lackOf } from './drafts'
import { useEditing } from './editing'
import { PAUSE_MS, patiently } from './patience'

/** Says what the open change would do, before it is applied. */
const props = defineProps<{ change: Change }>()
const editing = useEditing()
const paused = refDebounced(toRef(props, 'change'), PAUSE_MS)
const preview = useLiveResult(
  () =>
    editing.draft && !lackOf(paused.value)
      ? { scenario: editing.scenario, index: editing.draft.index, change: paused.value }
      : null,
  patiently((draft, task) => call('scenario.preview', draft, task)),
  () => true,
)
const lines = computed(() => {
  const { effects = [], fares = [], service = [], fault } = preview.shown?.result ?? {}
  // Beside the form's button it may stand already.
  if (fault) return fault === editing.fault ? [] : [fault]
  return [...service, ...effects, ...fares]
})
const isWarning = computed(() => {
  const { effects = [], fares = [], fault } = preview.shown?.result ?? {}
  return fault !== undefined || effects.length + fares.length > (props.change.kind === 'fares' ? 1 : 0)
})
</script>

<template>
  <div
    v-if="lines.length > 0 || change.kind === 'fares'"
    class="preview callout small"
    :class="{ warning: isWarning, muted: preview.isStale || paused !== change }"
    role="status"
    aria-label="What this changes"
    tabindex="0"
  >
    <p v-for="line in lines" :key="line">{{ line }}</p>
    <p v-if="preview.state.kind === 'failed'">What this changes cannot be worked out yet.</p>
    <p v-else-if="lines.length === 0">Working out what this changes…</p>
  </div>
</template>

<style scoped>
.preview {
  flex: none;
  padding: 6px 12px;
  overflow-y: auto;
}
</style>
