<script setup lang="ts">
import RunButton from './RunButton.vue'
import type { Runner } from './runner'
import RunStatus from './RunStatus.vue'

/** `basis` says what the result in view rests on, and is null where there is none. */
defineProps<{ title: string; basis: string | null; runner: Runner; isStale: boolean; cannotRun?: boolean }>()
</script>

<template>
  <div class="heading">
    <div>
      <h2>{{ title }}</h2>
      <p v-if="basis !== null" class="muted small">{{ basis }}</p>
    </div>
    <RunButton :runner :is-due="basis === null || isStale" :cannot-run />
  </div>
  <RunStatus :state="runner.state" :is-stale />
</template>

<style scoped>
.heading {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 84px;
  align-items: start;
  gap: 10px;
}
</style>
