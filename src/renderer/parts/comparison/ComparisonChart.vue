<script setup lang="ts">
import { computed } from 'vue'
import type { Compared, SidePoint } from '../../../charts/comparisonLayout'
import { whatMoved } from '../../../shared/comparison'
import StaircasePair from './StaircasePair.vue'

/** One chart, or one for each side where their fares cannot share an axis. */
const props = defineProps<{ compared: Compared; chosen?: SidePoint | null }>()
const emit = defineEmits<{ choose: [point: SidePoint] }>()

const charts = computed<Compared[]>(() => {
  const { objective, before, after } = props.compared
  const areApart = before && after && !whatMoved(before, after).sameUnits
  const all: Compared[] = areApart
    ? [
        { objective, before },
        { objective, after },
      ]
    : [props.compared]
  return all.filter((each) => each.before?.points.length || each.after?.points.length)
})
</script>

<template>
  <div v-if="charts.length > 0" class="charts side-by-side">
    <StaircasePair
      v-for="(each, index) in charts"
      :key="index"
      :compared="each"
      :chosen
      @choose="emit('choose', $event)"
    />
  </div>
</template>

<style scoped>
.charts {
  gap: 0;
  margin: 8px -12px 0 -4px;
}
</style>
