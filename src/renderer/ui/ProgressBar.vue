<script setup lang="ts">
import type { Progress } from './workState'

/** `label` stands in until the work has reported a step. */
defineProps<{ progress: Progress | null; label: string }>()
</script>

<template>
  <div class="progress">
    <p class="muted one-line">{{ progress?.step ?? label }}…</p>
    <div
      class="track"
      role="progressbar"
      :aria-label="label"
      :aria-valuenow="progress ? Math.round(progress.fraction * 100) : undefined"
    >
      <div v-if="progress" class="bar" :style="{ width: `${Math.max(2, progress.fraction * 100)}%` }" />
      <div v-else class="bar unknown" />
    </div>
  </div>
</template>

<style scoped>
.progress {
  display: grid;
  flex: 1;
  gap: 6px;
  min-width: 0;
}
.track {
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--line);
}
.bar {
  height: 100%;
  border-radius: 3px;
  background: var(--accent);
  transition: width 0.15s;
}
.unknown {
  width: 30%;
  animation: sweep 1.2s linear infinite;
}
@keyframes sweep {
  from {
    transform: translateX(-100%);
  }
  to {
    transform: translateX(340%);
  }
}
</style>
