<script setup lang="ts">
import { computed } from 'vue'
import { columnTitle } from '../../../shared/columnWords'
import type { PlaceSet } from '../../../shared/analysis'
import { formatAmount, formatShare, formatSigned } from '../../../charts/figures'
import { type ReachColoring } from '../../../charts/placeMaps'
import { subtract, tally, totalsWithin } from '../../../shared/reach'

const props = defineProps<{ set: PlaceSet; coloring: ReachColoring; scenarios: string[]; noun: string }>()

/** Points on the streets lie closest where paths do, so they go by their kilometres and are not counted. */
const lengths = computed(() => props.set.streets && props.set.opportunities[0].values)
const sides = computed(() =>
  props.coloring.sides.map((values) => totalsWithin(props.set, values).slice(lengths.value ? 1 : 0)),
)
const changes = computed(() => {
  const { better, worse, gained, lost } = tally(props.coloring.values, lengths.value)
  const [good, bad] = props.coloring.measure === 'time' ? ['faster', 'slower'] : ['cheaper', 'dearer']
  const parts = [
    [better, good],
    [worse, bad],
    [gained, 'newly reachable'],
    [lost, 'no longer reachable'],
  ] as const
  const moved = parts.filter(([count]) => count > 0).map(([count, word]) => `${formatAmount(count)} ${word}`)
  return moved.length > 0 ? `${props.noun}: ${moved.join(', ')}.` : 'Nothing changes within this budget.'
})
</script>

<template>
  <div class="totals" tabindex="0" role="group" aria-label="Totals">
    <table class="figure-table" aria-label="Within the budget">
      <thead>
        <tr>
          <th scope="col">Within the budget</th>
          <template v-if="sides.length > 1">
            <th v-for="name in scenarios" :key="name" scope="col" class="name" :title="name">{{ name }}</th>
            <th scope="col">Change</th>
          </template>
          <template v-else>
            <th scope="col">Reached</th>
            <th scope="col">Of</th>
            <th scope="col">Share</th>
          </template>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ name, within, total }, row) in sides[0]" :key="row">
          <th scope="row" class="name" :title="name ?? undefined">{{ columnTitle(name ?? noun) }}</th>
          <template v-if="sides.length > 1">
            <td>{{ formatAmount(within) }}</td>
            <td>{{ formatAmount(sides[1][row].within) }}</td>
            <td>
              <strong>{{ formatSigned(subtract(sides[1][row].within, within)) }}</strong>
            </td>
          </template>
          <template v-else>
            <td>
              <strong>{{ formatAmount(within) }}</strong>
            </td>
            <td class="muted">{{ formatAmount(total) }}</td>
            <td>{{ total > 0 ? formatShare(within / total) : '–' }}</td>
          </template>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-if="sides.length > 1" class="small" role="status">{{ changes }}</p>
</template>

<style scoped>
.totals {
  max-height: max(156px, 22vh);
  overflow: auto;
}
</style>
