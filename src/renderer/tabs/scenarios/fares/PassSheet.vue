<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed } from 'vue'
import { type FareDesign, MOST_PASSES, type Pass } from '../../../../shared/fares'
import AmountField from '../../../ui/AmountField.vue'
import SelectField from '../../../ui/SelectField.vue'
import { amountOf } from './design'

const KINDS: { value: Pass['kind']; label: string }[] = [
  { value: 'pass', label: 'Pass' },
  { value: 'cap', label: 'Cap' },
]
const SPANS: { value: Pass['per']; label: string }[] = [
  { value: 'day', label: 'A day' },
  { value: 'week', label: 'A week' },
  { value: 'month', label: 'A month' },
]
/** A new one starts at the price of so many rides. */
const FIRST = { pass: { per: 'month', rides: 36 }, cap: { per: 'day', rides: 2 } } as const

const design = defineModel<FareDesign>({ required: true })
const passes = computed(() => design.value.passes ?? [])
const riders = computed(() => [
  { value: undefined, label: 'Anyone' },
  ...(design.value.categories ?? []).map(({ name }) => ({ value: name, label: name })),
])

const set = (changed: Pass[]): void => void (design.value = { ...design.value, passes: changed })

function change(index: number, changes: Partial<Pass>): void {
  const { category, ...pass } = { ...passes.value[index], ...changes }
  set(passes.value.with(index, category === undefined ? pass : { ...pass, category }))
}

function add(kind: Pass['kind']): void {
  const { per, rides } = FIRST[kind]
  const amount = amountOf(design.value.price)
  set([
    ...passes.value,
    { kind, per, amount: (Number(amount) * rides).toFixed(amount.split('.')[1]?.length) },
  ])
}
</script>

<template>
  <div class="passes" role="group" aria-label="Passes and caps">
    <p class="muted">
      These cover all rides under these fares, and count in the Impact tab alone. There each row’s riders take
      the cheaper of single fares and a pass or cap, given their journeys a week.
    </p>
    <div
      v-for="(pass, index) in passes"
      :key="index"
      class="row"
      role="group"
      :aria-label="`Pass or cap ${index + 1}`"
    >
      <SelectField
        label="Kind"
        :value="pass.kind"
        :choices="KINDS"
        @change="change(index, { kind: $event })"
      />
      <SelectField label="For" :value="pass.per" :choices="SPANS" @change="change(index, { per: $event })" />
      <AmountField
        label="Amount"
        :value="pass.amount"
        :currency="design.currency"
        @change="change(index, { amount: $event })"
      />
      <SelectField
        v-if="riders.length > 1"
        label="Open to"
        :value="pass.category"
        :choices="riders"
        @change="change(index, { category: $event })"
      />
      <button
        class="icon-button"
        :aria-label="`Remove this ${pass.kind}`"
        title="Remove"
        @click="set(passes.toSpliced(index, 1))"
      >
        <X :size="14" />
      </button>
    </div>
    <div v-if="passes.length < MOST_PASSES" class="adders small">
      <button v-for="{ value } in KINDS" :key="value" class="button" @click="add(value)">
        <Plus :size="12" />Add a {{ value }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.passes {
  display: grid;
  grid-auto-rows: max-content;
  gap: 10px;
}
.row {
  display: flex;
  align-items: start;
  gap: 10px;
}
.row > .field {
  flex: 1;
  min-width: 0;
}
.row > button {
  margin-top: 24px;
}
</style>
