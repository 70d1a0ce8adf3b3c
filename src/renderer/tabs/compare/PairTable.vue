<script setup lang="ts">
import { X } from '@lucide/vue'
import type { Pair } from '../../../shared/api/scenario'
import type { Objective } from '../../../shared/question'
import { OBJECTIVE_WORDS } from '../../../shared/objectives'
import type { PairRow } from './pairRows'

defineProps<{ rows: PairRow[]; objective: Objective }>()
const emit = defineEmits<{ open: [pair: Pair]; remove: [pair: Pair] }>()
</script>

<template>
  <table class="figure-table" aria-label="Saved pairs">
    <thead>
      <tr>
        <th scope="col">Pair</th>
        <th scope="col">{{ objective === 'fastest' ? 'Fastest' : OBJECTIVE_WORDS[objective].best }}</th>
        <th scope="col">Cheapest</th>
        <th scope="col"><span class="screen-reader-only">Remove</span></th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="({ pair, from, to, verdict, figures }, index) in rows"
        :key="index"
        @click="emit('open', pair)"
      >
        <th scope="row" class="pair">
          <button class="one-line" :title="`${from} to ${to}`">{{ from }} to {{ to }}</button>
          <p class="muted small">{{ verdict }}</p>
        </th>
        <td v-if="typeof figures === 'string'" colspan="2" class="fault small">{{ figures }}</td>
        <template v-else>
          <td v-for="({ now, step }, column) in figures" :key="column">
            <p>{{ now }}</p>
            <p v-if="step" class="small">
              <strong>{{ step }}</strong>
            </p>
            <p v-else-if="step === ''" class="muted small">Same</p>
          </td>
        </template>
        <td class="last">
          <button
            class="icon-button"
            :aria-label="`Remove ${from} to ${to}`"
            title="Remove this pair"
            @click.stop="emit('remove', pair)"
          >
            <X :size="14" />
          </button>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
thead th {
  position: relative;
}
.pair {
  width: 100%;
  max-width: 0;
}
.pair button {
  display: block;
  max-width: 100%;
  font-weight: 500;
}
.figure-table .fault {
  min-width: 190px;
  color: var(--danger);
  white-space: normal;
  overflow-wrap: anywhere;
}
.figure-table .last {
  padding-left: 4px;
}
tbody tr {
  cursor: pointer;
}
tbody tr:hover {
  background: var(--sunken);
}
</style>
