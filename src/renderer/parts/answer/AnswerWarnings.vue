<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { localizeDates } from '../../../shared/format'

defineProps<{ warnings: string[] }>()
</script>

<template>
  <ul v-if="warnings.length > 0 || $slots.default" class="callout warning small" aria-label="Warnings">
    <li v-for="warning in warnings" :key="warning">
      <TriangleAlert :size="14" />{{ localizeDates(warning) }}
    </li>
    <li v-if="$slots.default" class="remedy"><slot /></li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  gap: 4px;
  padding: 6px 10px;
  text-align: left;
}
li {
  display: flex;
  gap: 8px;
}
.remedy {
  padding-left: 22px;
}
svg {
  margin-top: 2px;
}
</style>
