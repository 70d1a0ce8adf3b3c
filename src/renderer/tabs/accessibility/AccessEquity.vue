<script setup lang="ts">
import { computed } from 'vue'
import { formatAmount } from '../../../charts/figures'
import { accessByDecile, accessOfGroup } from '../../../shared/accessEquity'
import { accessRows, decilesTable } from '../../../shared/accessEquityTables'
import { columnTitle } from '../../../shared/columnWords'
import { columnOf } from '../../../shared/equity'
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

const incomes = computed(() => [
  { value: null, label: 'None' },
  ...access.otherColumns.map(({ name }) => ({ value: name, label: columnTitle(name) })),
])

const groups = computed(() => {
  const { sides, weights } = props.figures
  const chosen = equity.groupsAmong(access.groupColumns)
  return access.otherColumns
    .filter(({ name }) => chosen.includes(name))
    .map((column) => {
      const group = accessOfGroup(sides, weights, column, equity.inputs.threshold)
      return {
        name: columnTitle(group.name),
        rows: accessRows(group, formatAmount),
        warnings: group.warnings,
      }
    })
})

const deciles = computed(() => {
  const { set, sides, weights, scenarios } = props.figures
  const values = access.income === null ? undefined : columnOf(set, access.income)
  if (!values) return null
  const found = accessByDecile(sides, weights, values)
  return { table: decilesTable(found, scenarios, formatAmount), unknown: found.unknown }
})
</script>

<template>
  <p v-if="access.weight === null || access.otherColumns.length === 0" class="muted">
    Equity needs origins with a column of residents as the weight, and further columns that count a group or
    give an income.
  </p>
  <template v-else>
    <div class="side-by-side"><GroupFields :columns="access.groupColumns" /></div>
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
      :value="access.income"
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
