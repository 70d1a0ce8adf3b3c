<script setup lang="ts">
import ProgressBar from '../ui/ProgressBar.vue'
import { useLasting } from '../ui/useLasting'
import { useAnswer } from './store'

/** A search that ends sooner than this shows no progress. */
const PATIENCE_MS = 350

const answers = useAnswer()
const isSlow = useLasting(() => answers.search.kind === 'running', PATIENCE_MS)
</script>

<template>
  <div v-if="answers.search.kind === 'running' && isSlow" class="status floating">
    <ProgressBar
      :progress="answers.search.progress"
      :label="answers.isRecounting ? 'Counting' : 'Searching'"
    />
    <button class="button" @click="answers.cancel">Cancel</button>
  </div>
  <div v-else-if="answers.search.kind === 'cancelled'" class="status floating">
    <p role="status">The search was cancelled.</p>
    <button class="button" @click="answers.run">Search again</button>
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
</style>
