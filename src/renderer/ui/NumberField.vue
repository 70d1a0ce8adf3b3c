<script setup lang="ts">
import ParsedField from './ParsedField.vue'

const props = defineProps<{
  label: string
  value: number | undefined
  min: number
  max: number
  step: number
  unit?: string
  whole?: boolean
}>()
const emit = defineEmits<{ change: [value: number] }>()

function parse(text: string): number | null {
  if (!(props.whole ? /^\d+$/ : /^\d*[.,]?\d+$/).test(text.trim())) return null
  const value = Number(text.replace(',', '.'))
  return value >= props.min && value <= props.max ? value : null
}

function nudge(value: number | undefined, direction: number): number {
  const next = Number(((value ?? props.min) + direction * props.step).toFixed(6))
  return Math.min(props.max, Math.max(props.min, next))
}
</script>

<template>
  <ParsedField
    :label
    :value
    :unit
    :parse
    :nudge
    :format="(shown) => String(shown ?? '')"
    :expected="`Enter a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`"
    :placeholder="value === undefined ? 'No limit' : undefined"
    @change="(changed) => changed !== undefined && emit('change', changed)"
  />
</template>
