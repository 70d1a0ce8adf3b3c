<script setup lang="ts">
/** A pair in a list, which the map shows while it is pointed at. */
defineProps<{ from: string; to: string; figure: string; note?: string }>()
const emit = defineEmits<{ point: [isPointed: boolean] }>()
</script>

<template>
  <button
    class="pair"
    :title="`Open the journeys from ${from} to ${to}`"
    @mouseenter="emit('point', true)"
    @focus="emit('point', true)"
    @mouseleave="emit('point', false)"
    @blur="emit('point', false)"
  >
    <span>{{ from }} <span class="muted">to</span> {{ to }}</span>
    <span class="figure">
      {{ figure }}
      <span v-if="note" class="muted small">{{ note }}</span>
    </span>
  </button>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 10px;
  width: 100%;
  padding: 4px 8px;
  border-radius: 6px;
  text-align: left;
  overflow-wrap: anywhere;
}
.pair:hover {
  background: var(--accent-wash);
}
.figure {
  display: grid;
  align-content: start;
  font-variant-numeric: tabular-nums;
  text-align: right;
  white-space: nowrap;
}
</style>
