<script setup lang="ts">
import ParsedField from '../../ui/ParsedField.vue'

const STEP = 0.05

defineProps<{ label: string; value: number }>()
const emit = defineEmits<{ change: [value: number] }>()

function parse(text: string): number | null {
  const decimal = text.trim().replace('−', '-').replace(',', '.')
  const value = /^-?\d*\.?\d+$/.test(decimal) ? Number(decimal) : NaN
  return value > -1 && value <= 0 ? value + 0 : null
}

const nudge = (value: number, direction: number): number =>
  parse(Math.min(0, value + direction * STEP).toFixed(4)) ?? value
</script>

<template>
  <ParsedField
    :label
    :value
    :parse
    :nudge
    :format="String"
    expected="Enter 0, or a negative number above -1."
    @change="emit('change', $event)"
  />
</template>
