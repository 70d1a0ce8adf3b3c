<script setup lang="ts">
import { computed } from 'vue'
import type { Change } from '../../../shared/scenario'
import { call } from '../../state/host/client'
import { useLiveResult } from '../../state/useLiveResult'
import { lackOf } from './drafts'
import { useEditing } from './editing'

/** Says what the open change would do, before it is applied. */
const props = defineProps<{ change: Change }>()
const editing = useEditing()
const preview = useLiveResult(
  () =>
    editing.draft && !lackOf(props.change)
      ? { scenario: editing.scenario, index: editing.draft.index, change: props.change }
      : null,
  (draft, task) => call('scenario.preview', draft, task),
  () => true,
)
const lines = computed(() => {
  const { effects = [], fares = [] } = preview.shown?.result ?? {}
  return [...effects, ...fares]
})
</script>

<template>
  <div
    v-if="lines.length > 0 || change.kind === 'fares'"
    class="preview callout small"
    :class="{ warning: lines.length > 1 || change.kind !== 'fares', muted: preview.isStale }"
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
