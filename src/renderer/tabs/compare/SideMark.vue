<script setup lang="ts">
import type { SideName } from '../../../charts/comparisonLayout'

/** A side's line and point, as on the chart. */
defineProps<{ side: SideName }>()
</script>

<template>
  <svg :class="side" width="24" height="12" stroke="currentColor" aria-hidden="true">
    <template v-if="side === 'before'">
      <path d="M0 6H5M19 6H24" stroke-width="1.5" />
      <rect x="7.5" y="1.5" width="9" height="9" fill="none" stroke-width="1.5" />
    </template>
    <template v-else>
      <path d="M0 6H24" stroke-width="2.5" />
      <circle cx="12" cy="6" r="4" fill="currentColor" />
    </template>
  </svg>
</template>

<style scoped>
.before {
  color: var(--muted);
}
.after {
  color: var(--accent);
}
</style>
