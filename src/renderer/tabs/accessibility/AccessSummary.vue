<script setup lang="ts">
import { computed } from 'vue'
import { columnTitle, whomInWords } from '../../../shared/columnWords'
import { changesOf, gainsAndLosses, summarize, type Summary } from '../../../shared/accessibility'
import { formatAmount, formatShare, formatSigned } from '../../../charts/figures'
import { subtract } from '../../../shared/reach'

const GROUPS = [
  ['gain', 'Gain'],
  ['lose', 'Lose'],
  ['same', 'No change'],
] as const

/** `sides` has what each origin reaches in each scenario, out of `total`. `weight` names the weights' column. */
const props = defineProps<{
  sides: number[][]
  scenarios: string[]
  total: number
  weights: number[]
  weight: string | null
}>()

const summaries = computed(() => props.sides.flatMap((values) => summarize(values, props.weights) ?? []))
const groups = computed(() =>
  props.sides.length > 1 ? gainsAndLosses(changesOf(props.sides[0], props.sides[1]), props.weights) : null,
)

const points = (share: number): string => `${formatAmount(Number((share * 100).toFixed(1)))} pp`
const change = (figure: keyof Summary): number =>
  subtract(summaries.value[1][figure], summaries.value[0][figure])
const FIGURES = [
  { figure: 'mean', title: 'Mean', write: formatAmount, writeChange: formatAmount },
  { figure: 'median', title: 'Median', write: formatAmount, writeChange: formatAmount },
  { figure: 'withNone', title: 'Share with none', write: formatShare, writeChange: points },
] as const
</script>

<template>
  <p v-if="summaries.length === 0" class="muted">
    This column is zero at every origin, so it cannot weigh them.
  </p>
  <dl v-else-if="!groups" class="tiles figures">
    <div v-for="{ figure, title, write } in FIGURES" :key="figure">
      <dt class="field-label">{{ title }}</dt>
      <dd class="figure">{{ write(summaries[0][figure]) }}</dd>
      <dd class="muted small one-line">
        <template v-if="figure === 'withNone'">of {{ whomInWords(weight) }}</template>
        <template v-else-if="total > 0"
          >{{ formatShare(summaries[0][figure] / total) }} of {{ formatAmount(total) }}</template
        >
      </dd>
    </div>
  </dl>
  <template v-else>
    <table class="figure-table" aria-label="Summary">
      <thead>
        <tr>
          <th scope="col">Within reach</th>
          <th v-for="name in scenarios" :key="name" scope="col" class="name" :title="name">{{ name }}</th>
          <th scope="col">Change</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ figure, title, write, writeChange } in FIGURES" :key="figure">
          <th scope="row">{{ title }}</th>
          <td v-for="(summary, side) in summaries" :key="side">{{ write(summary[figure]) }}</td>
          <td>
            <strong>{{ formatSigned(change(figure), writeChange) }}</strong>
          </td>
        </tr>
      </tbody>
    </table>
    <table class="figure-table" aria-label="Who gains and who loses">
      <thead>
        <tr>
          <th scope="col">Who</th>
          <th scope="col">Places</th>
          <th v-if="weight !== null" scope="col" class="name" :title="weight">{{ columnTitle(weight) }}</th>
          <th scope="col">Share</th>
          <th scope="col">Mean change</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="[group, title] in GROUPS" :key="group">
          <th scope="row">{{ title }}</th>
          <td>{{ formatAmount(groups[group].places) }}</td>
          <td v-if="weight !== null">{{ formatAmount(groups[group].weight) }}</td>
          <td>
            <strong>{{ formatShare(groups[group].share) }}</strong>
          </td>
          <td>{{ groups[group].meanChange === 0 ? '–' : formatSigned(groups[group].meanChange) }}</td>
        </tr>
      </tbody>
    </table>
  </template>
</template>

<style scoped>
.tiles {
  display: grid;
  grid-template-columns: repeat(3, auto);
  gap: 12px;
  padding: 9px 12px;
  border-radius: 8px;
  background: var(--accent-wash);
}
.tiles > div {
  min-width: 0;
}
.figure {
  font-size: 17px;
  font-weight: 600;
}
</style>
