<script setup lang="ts">
import { computed } from 'vue'
import type { Typical } from '../../../shared/analysis'
import { ordinal } from '../../../charts/figures'
import { travelFormat } from '../../../charts/placeMaps'
import { formatClock } from '../../../shared/format'

const props = defineProps<{ typical: Typical }>()
const format = computed(() => travelFormat(props.typical))
const span = computed(() => {
  const { depart = 0, window = 0 } = props.typical.settings
  return `from ${formatClock(depart)} to ${formatClock(depart + window * 60)}`
})
</script>

<template>
  <p v-if="typical.fares.length === 0" class="muted" role="status">
    There is no journey at any minute {{ span }}.
  </p>
  <template v-else>
    <div class="scroller" role="group" aria-label="Typical times" tabindex="0">
      <table class="figure-table" aria-label="Typical time">
        <thead>
          <tr>
            <th scope="col">{{ format.costTitle }}</th>
            <th scope="col" title="The quickest journey of the window, with no first wait">Best departure</th>
            <th v-for="percentile in typical.percentiles" :key="percentile" scope="col">
              {{ percentile === 50 ? 'Median' : ordinal(percentile) }}
            </th>
            <th scope="col">Minutes served</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ cost, best, times, served } in typical.fares" :key="cost">
            <th scope="row">{{ format.cost(cost) }}</th>
            <td :title="format.duration(best)">{{ format.roughPointTime(best) }}</td>
            <td
              v-for="(time, index) in times"
              :key="index"
              :title="time === null ? 'Too few minutes have a journey' : format.duration(time)"
            >
              <span v-if="time === null" class="muted">Too few</span>
              <strong v-else>{{ format.roughPointTime(time) }}</strong>
            </td>
            <td>{{ served }} of {{ typical.minutes }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p class="muted small">
      These are exact over every minute {{ span }}, first wait included: at half of those minutes, a rider who
      pays at most that fare needs no longer than the median.
    </p>
  </template>
</template>

<style scoped>
.scroller {
  overflow-x: auto;
}
</style>
