<script setup lang="ts">
import { sameName } from '../../../../shared/scenarioNames'
import ParsedField from '../../../ui/ParsedField.vue'

/** The name of the one at `index` of `among`, which no other of them has. */
const props = defineProps<{ label: string; among: { name: string }[]; index: number }>()
const emit = defineEmits<{ change: [name: string] }>()

function parse(text: string): string | null {
  const name = text.trim()
  const isTaken = props.among.some((other, at) => at !== props.index && sameName(other.name, name))
  return name === '' || name.length > 200 || isTaken ? null : name
}
</script>

<template>
  <ParsedField
    :label
    :value="among[index].name"
    :format="String"
    :parse
    expected="Enter a name that no other has."
    @change="emit('change', $event)"
  />
</template>
