<script setup lang="ts">
import { computed } from 'vue'
import type { Units } from '../../../../shared/answer'
import type { Budget } from '../../../../shared/budget'
import type { Axis } from '../../../../charts/axis'
import { budgetCorner } from '../../../../charts/staircaseBudget'
import type { StaircaseLayout } from '../../../../charts/staircaseLayout'
import BudgetHandle from './BudgetHandle.vue'
import { useBudget } from './store'

const props = defineProps<{ units: Units; budget: Budget; layout: StaircaseLayout }>()
const store = useBudget()
const corner = computed(() => budgetCorner(props.layout, props.budget))

/** A round step, of which the axis has 20 to 100. */
function fineStep({ min, max }: Axis): number {
  const most = (max - min) / 20
  const power = 10 ** Math.floor(Math.log10(most))
  return 5 * power <= most ? 5 * power : power
}

function setCost(cost: number): void {
  const minimumFractionDigits = props.units.costUnit === 'money' && !Number.isInteger(cost) ? 2 : 0
  store.setCost(
    cost.toLocaleString('en', { useGrouping: false, minimumFractionDigits, maximumFractionDigits: 9 }),
  )
}
</script>

<template>
  <BudgetHandle
    label="Time budget"
    moves="across"
    :plot="layout.plot"
    :axis="layout.time"
    :pixel="corner.x"
    :value="budget.time"
    :text="budget.time === undefined ? 'no bound' : layout.format.pointTime(budget.time)"
    :step="units.timeUnit === 'seconds' ? 60 : fineStep(layout.time)"
    @change="store.setTime"
  />
  <BudgetHandle
    :label="`${layout.format.costTitle} budget`"
    moves="up"
    :plot="layout.plot"
    :axis="layout.cost"
    :pixel="corner.y"
    :value="budget.cost === undefined ? undefined : Number(budget.cost)"
    :text="budget.cost === undefined ? 'no bound' : layout.format.cost(budget.cost)"
    :step="units.costUnit === 'boardings' ? 1 : fineStep(layout.cost)"
    @change="setCost"
  />
</template>
