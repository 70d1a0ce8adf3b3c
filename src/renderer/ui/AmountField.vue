<script setup lang="ts">
import ParsedField from './ParsedField.vue'
import { AMOUNT_EXPECTED, parseAmount } from './amount'

/** With `unset`, which says what that means, it may be left empty. */
const props = defineProps<{ label: string; value: string; currency: string; unset?: string }>()
const emit = defineEmits<{ change: [amount: string] }>()
const parse = (text: string): string | null => (props.unset && text.trim() === '' ? '' : parseAmount(text))
</script>

<template>
  <ParsedField
    :label
    :value
    :parse
    :format="String"
    :unit="currency"
    :placeholder="unset"
    :expected="AMOUNT_EXPECTED"
    @change="emit('change', $event)"
  />
</template>
