<script setup lang="ts">
import { parseDecimal } from '../../shared/format'
import ParsedField from './ParsedField.vue'

/** A whole number that may be left empty, which gives null and means what `unset` says. */
const props = defineProps<{
  label: string
  value: number | null
  max: number
  unset: string
  unit?: string
}>()
const emit = defineEmits<{ change: [value: number | null] }>()

function parse(text: string): string | null {
  if (text.trim() === '') return ''
  const value = Number(parseDecimal(text) ?? NaN)
  return Number.isInteger(value) && value <= props.max ? String(value) : null
}
</script>

<template>
  <ParsedField
    :label
    :unit
    :value="String(value ?? '')"
    :format="String"
    :parse
    :placeholder="unset"
    :expected="`Enter a whole number from 0 to ${max}, or leave it empty.`"
    @change="emit('change', $event === '' ? null : Number($event))"
  />
</template>
