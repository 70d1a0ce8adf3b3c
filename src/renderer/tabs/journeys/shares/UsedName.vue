<script setup lang="ts">
import RouteChip from '../../../ui/RouteChip.vue'
import { nameOf, type Used } from './used'

defineProps<{ used: Used }>()
</script>

<template>
  <span class="name">
    <RouteChip v-if="'route' in used && used.route.name" :route="used.route" />
    {{ nameOf(used) }}
  </span>
</template>

<style scoped>
.name {
  display: flex;
  align-items: baseline;
  gap: 6px;
  overflow-wrap: anywhere;
}
</style>
