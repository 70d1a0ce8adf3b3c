<script setup lang="ts">
import ProgressBar from './ProgressBar.vue'
import { useLasting } from './useLasting'
import type { WorkState } from './workState'

/** A search that ends sooner than this shows no progress. */
const PATIENCE_MS = 350

/**
 * Floats at the top of the positioned element that it is in. A failure takes the result's place, with the slot's
 * remedies. `label` names the work, if it is no search.
 */
const props = defineProps<{ state: WorkState; label?: string }>()
const emit = defineEmits<{ cancel: []; run: [] }>()
const isSlow = useLasting(() => props.state.kind === 'running', PATIENCE_MS)
</script>

<template>
  <div v-if="state.kind === 'running' && isSlow" class="status floating">
    <ProgressBar :progress="state.progress" :label="label ?? 'Searching'" />
    <button class="button" @click="emit('cancel')">Cancel</button>
  </div>
  <div v-else-if="state.kind === 'cancelled'" class="status floating">
    <p role="status">The search was cancelled.</p>
    <button class="button" @click="emit('run')">Search again</button>
  </div>
  <div v-else-if="state.kind === 'failed'" class="failure">
    <p class="callout danger" role="alert">{{ state.message }}</p>
    <slot />
    <button class="button" @click="emit('run')">Try again</button>
  </div>
</template>

<style scoped>
.status {
  position: absolute;
  z-index: 2;
  inset: 10px 12px auto;
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 14px;
  padding: 10px 10px 10px 14px;
}
.failure {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  margin: 10px 16px;
}
.failure p {
  width: 100%;
}
</style>
