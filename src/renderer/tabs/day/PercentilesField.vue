<script setup lang="ts">
import { parsePercentiles } from '../../parts/percentiles'
import ParsedField from '../../ui/ParsedField.vue'
import { MOST_PERCENTILES, useDay } from './store'

const day = useDay()

const parse = (text: string): number[] | null => parsePercentiles(text, 50, MOST_PERCENTILES)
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
