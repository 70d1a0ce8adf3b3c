<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'

defineProps<{ warnings: string[] }>()
</script>

<template>
  <ul v-if="warnings.length > 0" class="callout warning small" aria-label="Warnings">
    <li v-for="warning in warnings" :key="warning"><TriangleAlert :size="14" />{{ warning }}</li>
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
svg {
  margin-top: 2px;
}
</style>
