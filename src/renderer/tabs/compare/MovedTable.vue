<script setup lang="ts">
import { computed } from 'vue'
import type { Answer } from '../../../shared/answer'
import { SIDES } from '../../../charts/comparisonLayout'
import { differences, SIDE_TITLES } from '../../../charts/comparisonWords'
import { whatMoved } from '../../../shared/comparison'
import { totalOf } from '../../../shared/format'
import { unitFormat } from '../../../shared/formatUnits'
import { OBJECTIVE_WORDS } from '../../../shared/objectives'
import { shortCount, signedCount } from './counts'

const props = defineProps<{ before: Answer; after: Answer }>()

const rows = computed(() => {
  const { before, after } = props
  const { gained, lost, sameUnits } = whatMoved(before, after)
  const steps = differences(before, after)
  const both = (figure: (answer: Answer) => string): string[] =>
    [before, after].map((answer) => (answer.points.length > 0 ? figure(answer) : 'None'))
  const [was, is] = [totalOf(before.points), totalOf(after.points)]
  const turnover = [gained.length > 0 && `${gained.length} gained`, lost.length > 0 && `${lost.length} lost`]
  return [
    {
      name: OBJECTIVE_WORDS[after.objective].best,
      sides: both((answer) => unitFormat(answer).pointTime(answer.points[0].time)),
      step: steps.fastest,
    },
    {
      name: [before, after].some(({ costUnit }) => costUnit === 'money') ? 'Cheapest fare' : 'Least cost',
      sides: both((answer) => unitFormat(answer).cost(answer.points[answer.points.length - 1].cost)),
      step: steps.cheapest,
    },
    {
      name: 'Points',
      sides: both(({ points }) => String(points.length)),
      step: sameUnits ? turnover.filter(Boolean).join(', ') : null,
    },
    {
      name: 'Journeys',
      sides: both(({ points }) => shortCount(totalOf(points))),
      step: signedCount(was, is),
    },
  ]
})
</script>

<template>
  <table class="figure-table" aria-label="What moved">
    <thead>
      <tr>
        <th scope="col">What moved</th>
        <th v-for="side in SIDES" :key="side" scope="col">{{ SIDE_TITLES[side] }}</th>
        <th scope="col">Difference</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ name, sides, step } in rows" :key="name">
        <th scope="row">{{ name }}</th>
        <td v-for="(figure, index) in sides" :key="index">{{ figure }}</td>
        <td v-if="step">
          <strong>{{ step }}</strong>
        </td>
        <td v-else class="muted">{{ step === null ? '–' : 'Same' }}</td>
      </tr>
    </tbody>
  </table>
</template>
