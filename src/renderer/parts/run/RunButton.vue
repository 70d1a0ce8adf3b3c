<script setup lang="ts">
import { Play } from '@lucide/vue'
import { computed } from 'vue'
import type { Runner } from './runner'

/** With `isDue`, there is no result for the inputs as they are. */
const props = defineProps<{ runner: Runner; isDue: boolean; cannotRun?: boolean }>()
const isRunning = computed(() => props.runner.state.kind === 'running')
</script>

<template>
  <button
    class="button"
    :class="{ primary: isDue && !isRunning }"
    :disabled="cannotRun && !isRunning"
    @click="isRunning ? runner.cancel() : runner.run()"
  >
    <template v-if="isRunning">Cancel</template>
    <template v-else><Play :size="14" /> Run</template>
  </button>
</template>
