<script setup lang="ts">
import { computed } from 'vue'
import { localizeDates } from '../../../shared/format'
import type { Impact } from '../../../shared/impact'
import { impactFormat, REASON_WORDS } from '../../../shared/impactWords'
import WordTable from '../../ui/WordTable.vue'

const props = defineProps<{ impact: Impact }>()
const leftOut = computed(() => {
  const write = impactFormat(props.impact)
  return props.impact.leftOut.reasons.map(({ reason, rows, examples }) => {
    const part = rows > examples.length ? ` (${examples.length} of ${write.trips(rows)} rows)` : ''
    return {
      head: [`Left out ${REASON_WORDS[reason]}${part}`, 'Line', 'Trips'],
      rows: examples.map(({ from, to, line, trips }) => [
        `${from} → ${to}`,
        String(line || '–'),
        write.trips(trips),
      ]),
    }
  })
})
</script>

<template>
  <ul aria-label="Assumptions">
    <li v-for="sentence in impact.assumptions" :key="sentence">{{ localizeDates(sentence) }}</li>
  </ul>
  <WordTable v-for="table in leftOut" :key="table.head[0]" :label="table.head[0]" :table />
</template>

<style scoped>
ul {
  display: grid;
  gap: 4px;
  padding-left: 18px;
  list-style: disc;
}
</style>
