<script setup lang="ts">
import { computed } from 'vue'
import type { RouteBadge } from '../../../shared/answer'
import { formatCount } from '../../../shared/format'
import { NO_LINE } from '../../../shared/formatUnits'
import RouteChain from '../../ui/RouteChain.vue'

const MOST_CHIPS = 10

/** A chain of routes that stays short, as a table's path may change lines thousands of times. */
const props = defineProps<{ routes: RouteBadge[] }>()
const shown = computed(() =>
  props.routes.slice(0, MOST_CHIPS).map((route) => ({ ...route, name: route.name || NO_LINE })),
)
</script>

<template>
  <RouteChain :routes="shown" />
  <span v-if="routes.length > MOST_CHIPS" class="muted small">
    and {{ formatCount(routes.length - MOST_CHIPS) }} more
  </span>
</template>
