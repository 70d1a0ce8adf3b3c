<script setup lang="ts">
import { parseDecimal } from '../../../shared/format'
import ParsedField from '../../ui/ParsedField.vue'

/** An amount for a search. It may be left empty, and `unset` says what that means. */
defineProps<{ label: string; value: string | null | undefined; currency: string | null; unset: string }>()
const emit = defineEmits<{ change: [amount: string | undefined] }>()

function parse(text: string): string | null {
  if (text.trim() === '') return ''
  const amount = parseDecimal(text)
  return amount !== null && /^\d{1,9}(\.\d{1,4})?$/.test(amount) ? amount : null
}
</script>

<template>
  <ParsedField
    :label
    :value="value ?? ''"
    :format="String"
    :parse
    :unit="currency ?? undefined"
    :placeholder="unset"
    expected="Enter an amount such as 2.50."
    @change="emit('change', $event || undefined)"
  />
</template>
