<script setup lang="ts">
import ProgressBar from '../../ui/ProgressBar.vue'
import type { WorkState } from '../../ui/workState'
import SingleFeeds from '../question/SingleFeeds.vue'

defineProps<{ state: WorkState; isStale: boolean }>()
</script>

<template>
  <ProgressBar v-if="state.kind === 'running'" :progress="state.progress" label="Searching" />
  <template v-else-if="state.kind === 'failed'">
    <p class="callout danger" role="alert">{{ state.message }}</p>
    <SingleFeeds />
  </template>
  <p v-else-if="state.kind === 'cancelled'" class="callout small" role="status">The run was cancelled.</p>
  <p v-else-if="isStale" class="callout small" role="status">
    The inputs have changed since this result. Run again to bring it up to date.
  </p>
</template>
