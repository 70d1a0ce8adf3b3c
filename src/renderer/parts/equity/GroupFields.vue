<script setup lang="ts">
import { columnTitle } from '../../../shared/columnWords'
import CheckList from '../../ui/CheckList.vue'
import NumberField from '../../ui/NumberField.vue'
import { useEquity } from './store'

/** `columns` are those that could count a group's people. */
defineProps<{ columns: string[] }>()
const equity = useEquity()
</script>

<template>
  <CheckList
    v-if="columns.length > 0"
    label="Columns that count a group"
    :choices="columns.map((value) => ({ value, label: columnTitle(value) }))"
    :value="equity.inputs.groups"
    @change="equity.change({ groups: $event })"
  />
  <NumberField
    label="Threshold, either way"
    unit="%"
    :value="equity.inputs.threshold"
    :min="0"
    :max="1000"
    :step="5"
    @change="equity.change({ threshold: $event })"
  />
</template>
