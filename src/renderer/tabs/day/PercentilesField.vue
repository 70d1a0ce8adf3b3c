<script setup lang="ts">
import { isPercentile } from '../../state/useRemembered'
import ParsedField from '../../ui/ParsedField.vue'
import { MOST_PERCENTILES, useDay } from './store'

const day = useDay()

function parse(text: string): number[] | null {
  const typed = text.split(/[\s,;]+/).filter(Boolean)
  const percentiles = [...new Set(typed.length > 0 ? typed.map(Number) : [50])].sort((a, b) => a - b)
  return percentiles.length <= MOST_PERCENTILES && percentiles.every(isPercentile) ? percentiles : null
}
</script>

<template>
  <ParsedField
    class="percentiles"
    label="Percentiles"
    :value="day.inputs.percentiles"
    :format="(percentiles) => percentiles.join(', ')"
    :parse
    placeholder="25, 50, 90"
    :expected="`Enter up to ${MOST_PERCENTILES} numbers from 1 to 100, such as 25, 50, 90.`"
    @change="day.change({ percentiles: $event })"
  />
</template>

<style scoped>
.percentiles {
  grid-template-columns: auto 130px;
  align-items: center;
  gap: 4px 8px;
}
.percentiles :deep(.input) {
  height: 28px;
}
.percentiles :deep(.field-error) {
  grid-column: 1 / -1;
  max-width: 200px;
}
</style>
