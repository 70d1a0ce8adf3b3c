<script setup lang="ts">
import { computed } from 'vue'
import type { Reach } from '../../../shared/analysis'
import { judgeBudget, type Budget } from '../../../shared/budget'
import { travelFormat } from '../../../charts/placeMaps'

/** `place` is null while none is pointed at. */
const props = defineProps<{
  place: number | null
  name?: string
  reaches: Reach[]
  scenarios: string[]
  budget: Budget
}>()

const sides = computed(() =>
  props.reaches.map((reach) => {
    const format = travelFormat(reach)
    const frontier = props.place === null ? [] : reach.frontiers[props.place]
    const { within } = judgeBudget(frontier, props.budget)
    return frontier.map(({ time, cost, estimated }, point) => ({
      text: `${format.roughPointTime(time)} for ${format.cost(cost)}${estimated ? ' (estimate)' : ''}`,
      isOver: !within.includes(point),
    }))
  }),
)
</script>

<template>
  <div class="frontier" role="group" aria-label="Frontier" tabindex="0">
    <p v-if="place === null" class="muted small">
      Point at a place on the map or in the list to see every trade-off between its fare and its travel time.
      A click or Enter opens its journeys.
    </p>
    <template v-else>
      <h3 class="one-line">{{ name }}</h3>
      <ul v-for="(points, side) in sides" :key="side" class="small figures">
        <li v-if="sides.length > 1" class="muted">{{ scenarios[side] }}</li>
        <li v-for="({ text, isOver }, index) in points" :key="index" class="point" :class="{ over: isOver }">
          {{ text }}<span v-if="isOver" class="screen-reader-only">, over the budget</span>
        </li>
        <li v-if="points.length === 0">No journey</li>
      </ul>
    </template>
  </div>
</template>

<style scoped>
/* Of one height, so that the list below does not move under the pointer. */
.frontier {
  position: relative;
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr);
  grid-auto-rows: max-content;
  align-content: safe center;
  gap: 4px;
  height: 88px;
  margin-bottom: 10px;
  padding: 6px 16px;
  overflow-y: auto;
  background: var(--accent-wash);
  outline-offset: -2px;
}
h3 {
  font-size: 13px;
}
ul {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 3px 5px;
}
.point {
  padding: 1px 6px;
  border-radius: 5px;
  background: var(--raised);
}
.over {
  background: none;
  color: var(--muted);
  text-decoration: line-through;
}
</style>
