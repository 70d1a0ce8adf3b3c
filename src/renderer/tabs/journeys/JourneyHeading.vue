<script setup lang="ts">
import type { Journey } from '../../../shared/answer'
import type { UnitFormat } from '../../../shared/formatUnits'
import { edgesOf, formatEdges, hasNoLines, routesOf } from '../../ui/legs'
import RouteSummary from './RouteSummary.vue'

defineProps<{ journey: Journey; format: UnitFormat }>()
</script>

<template>
  <strong class="figures">{{ format.clock(journey.start) }} – {{ format.clock(journey.arrival) }}</strong>
  <span v-if="hasNoLines(journey)" class="muted small figures">{{ formatEdges(edgesOf(journey)) }}</span>
  <RouteSummary v-else :routes="routesOf(journey)" />
</template>
