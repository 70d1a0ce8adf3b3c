<script setup lang="ts">
import type { FareDesign } from '../../../../shared/fares'
import NumberField from '../../../ui/NumberField.vue'
import OptionalNumber from '../../../ui/OptionalNumber.vue'
import SelectField from '../../../ui/SelectField.vue'
import AmountField from '../../../ui/AmountField.vue'

type Transfer = FareDesign['transfer']
type Kind = Transfer['discount']['kind']

const KINDS: { value: Kind; label: string; meaning?: string }[] = [
  { value: 'none', label: 'The full price' },
  { value: 'free', label: 'Nothing' },
  { value: 'amount', label: 'An amount less' },
  { value: 'percent', label: 'A percentage less' },
  {
    value: 'difference',
    label: 'Only the difference',
    meaning: 'A ticket costs as much as its dearest ride.',
  },
  {
    value: 'through',
    label: 'As one through ride',
    meaning: 'Rides with the same price count as one, from the first stop to the last.',
  },
]

const props = defineProps<{ transfer: Transfer; currency: string }>()
const emit = defineEmits<{ change: [transfer: Transfer] }>()
const change = (changes: Partial<Transfer>): void => emit('change', { ...props.transfer, ...changes })

function chooseKind(kind: Kind): void {
  change({
    discount:
      kind === 'amount' ? { kind, amount: '0.50' } : kind === 'percent' ? { kind, percent: 50 } : { kind },
  })
}
</script>

<template>
  <div class="field">
    <SelectField
      label="A transfer costs"
      :value="transfer.discount.kind"
      :choices="KINDS"
      @change="chooseKind"
    />
    <template v-for="{ value, meaning } in KINDS" :key="value">
      <p v-if="meaning && value === transfer.discount.kind" class="muted small">{{ meaning }}</p>
    </template>
  </div>
  <AmountField
    v-if="transfer.discount.kind === 'amount'"
    label="Discount"
    :value="transfer.discount.amount"
    :currency
    @change="change({ discount: { kind: 'amount', amount: $event } })"
  />
  <NumberField
    v-else-if="transfer.discount.kind === 'percent'"
    label="Discount"
    unit="%"
    :value="transfer.discount.percent"
    :min="0"
    :max="100"
    :step="5"
    @change="change({ discount: { kind: 'percent', percent: $event } })"
  />
  <div v-if="transfer.discount.kind !== 'none'" class="side-by-side">
    <OptionalNumber
      label="Time limit"
      unit="min"
      unset="None"
      title="From the first boarding to the last"
      :value="transfer.minutes"
      :max="10_080"
      @change="change({ minutes: $event })"
    />
    <OptionalNumber
      label="Most transfers"
      unset="No limit"
      :value="transfer.maxTransfers"
      :max="100"
      @change="change({ maxTransfers: $event })"
    />
  </div>
</template>
