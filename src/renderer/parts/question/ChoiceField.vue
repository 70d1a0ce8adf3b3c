<script setup lang="ts">
import SelectField from '../../ui/SelectField.vue'

/** One of a list, by id or by name, or else the default, which `unset` describes. */
defineProps<{
  label: string
  unset: string
  choices: { id: string; name: string }[]
  value: string | undefined
}>()
const emit = defineEmits<{ change: [id: string | undefined] }>()
</script>

<template>
  <SelectField
    :label
    :value="choices.find(({ id, name }) => id === value || name === value)?.id ?? ''"
    :choices="[
      { value: '', label: unset },
      ...choices.map(({ id, name }) => ({ value: id, label: name || id })),
    ]"
    @change="emit('change', $event || undefined)"
  />
</template>
