<script setup lang="ts">
import { END_LETTERS, type End } from '../state/ends'

/** The letter of an end, as on its pin. */
defineProps<{ end: End }>()
</script>

<template>
  <span class="end" :class="end" aria-hidden="true">{{ END_LETTERS[end] }}</span>
</template>

<style scoped>
.end {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: 18px;
  height: 18px;
  border-radius: 50%;
  background: var(--origin);
  color: var(--on-accent);
  font-size: 11px;
  font-weight: 700;
  line-height: 1;
}
.to {
  background: var(--destination);
}
</style>
