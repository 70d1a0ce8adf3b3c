<script setup lang="ts">
import { computed } from 'vue'
import { formatAmount } from '../../../charts/figures'
import { accessByDecile, accessOfGroup, defaultIncome, type Residents } from '../../../shared/accessEquity'
import { columnTitle } from '../../../shared/columnWords'
import { changeOf, columnOf } from '../../../shared/equity'
import { shiftInWords } from '../../../shared/impactTables'
import { changeInWords } from '../../../shared/impactWords'
import AnswerWarnings from '../../parts/answer/AnswerWarnings.vue'
import EquityTable from '../../parts/equity/EquityTable.vue'
import GroupFields from '../../parts/equity/GroupFields.vue'
import { useEquity } from '../../parts/equity/store'
import SelectField from '../../ui/SelectField.vue'
import WordTable from '../../ui/WordTable.vue'
import { useAccessibility } from './store'
import type { Figures } from './useFigures'

const props = defineProps<{ figures: Figures }>()
const access = useAccessibility()
const equity = useEquity()

const others = computed(() => props.figures.set.opportunities.filter(({ name }) => name !== access.weight))
const names = computed(() => others.value.map(({ name }) => name))
const income = computed(() => {
  const chosen = access.inputs.income
  return chosen === null ? null : (names.value.find((name) => name === chosen) ?? defaultIncome(others.value))
})
const incomes = computed(() => [
  { value: null, label: 'None' },
  ...names.value.map((value) => ({ value, label: columnTitle(value) })),
])
const groupNames = computed(() => names.value.filter((name) => name !== income.value))

const groups = computed(() => {
  const { sides, weights } = props.figures
  const chosen = equity.groupsAmong(groupNames.value)
  const reach = ({ means }: Residents): string =>
    shiftInWords({ before: means[0], after: means[means.length - 1] }, formatAmount)
  return others.value
    .filter(({ name }) => chosen.includes(name))
    .map((column) => {
      const { name, members, others, test, warnings } = accessOfGroup(
        sides,
        weights,
        column,
        equity.inputs.threshold,
      )
      const rows = [
        { title: 'People', members: formatAmount(members.people), others: formatAmount(others.people) },
        { title: 'Mean within reach', members: reach(members), others: reach(others), test },
      ]
      return { name: columnTitle(name), rows, warnings }
    })
})

const deciles = computed(() => {
  const { set, sides, weights, scenarios } = props.figures
  const values = income.value === null ? undefined : columnOf(set, income.value)
  if (!values) return null
  const { deciles, unknown } = accessByDecile(sides, weights, values)
  const isCompared = sides.length > 1
  const rows = deciles.map(({ least, most, means }, decile) => [
    `${decile + 1}${decile === 0 ? ' (poorest)' : decile === deciles.length - 1 ? ' (richest)' : ''}`,
    [...new Set([formatAmount(least), formatAmount(most)])].join(' to '),
    ...means.map((mean) => formatAmount(mean ?? 0)),
    ...(isCompared ? [changeInWords(changeOf({ before: means[0], after: means[1] }))] : []),
  ])
  const head = ['Decile', 'Income', ...(isCompared ? [...scenarios, 'Change'] : ['Mean within reach'])]
  return { table: { head, rows }, unknown }
})
</script>

<template>
  <p v-if="access.weight === null || others.length === 0" class="muted">
    Equity needs origins with a column of residents as the weight, and further columns that count a group or
    give an income.
  </p>
  <template v-else>
    <div class="side-by-side"><GroupFields :columns="groupNames" /></div>
    <EquityTable v-for="{ name, rows } in groups" :key="name" :name :rows />
    <AnswerWarnings :warnings="groups.flatMap(({ warnings }) => warnings)" />
    <p v-if="groups.length > 0" class="muted small">
      {{
        figures.sides.length > 1
          ? 'The test gives figures. It does not say that a law is met.'
          : 'Compare with a scenario to test a change against the threshold.'
      }}
    </p>
    <SelectField
      label="Income, for deciles"
      :value="income"
      :choices="incomes"
      @change="access.change({ income: $event })"
    />
    <template v-if="deciles">
      <WordTable label="Access by income decile" :table="deciles.table" />
      <p class="muted small">
        Tenths of the residents, by the income of the place where they live.
        <template v-if="deciles.unknown > 0">
          {{ formatAmount(deciles.unknown) }} live where it is blank or 0, and are in none.
        </template>
      </p>
    </template>
  </template>
</template>
