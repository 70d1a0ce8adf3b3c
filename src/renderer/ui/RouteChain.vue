<script setup lang="ts">
import { ChevronRight, Footprints } from '@lucide/vue'
import type { RiddenRoute } from '../../shared/answer'
import { namedRoutes, RUNS_ON } from '../../shared/formatUnits'
import RouteChip from './RouteChip.vue'

/** Routes in the order that they are ridden. None means walking all the way. */
defineProps<{ routes: RiddenRoute[] }>()
</script>

<template>
  <span class="chain">
    <template v-for="(route, index) in namedRoutes(routes)" :key="index">
      <span v-if="route.staysSeated" class="muted small">&nbsp;{{ RUNS_ON }}&nbsp;</span>
      <ChevronRight v-else-if="index > 0" :size="12" class="muted" />
      <RouteChip :route />
    </template>
    <template v-if="routes.length === 0"><Footprints :size="14" />&nbsp;Walk all the way</template>
  </span>
</template>

<style scoped>
.chain {
  display: inline-flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 3px 1px;
  min-width: 0;
}
</style>
