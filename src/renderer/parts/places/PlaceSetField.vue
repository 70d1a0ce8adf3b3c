<script setup lang="ts">
import { computed } from 'vue'
import SelectField from '../../ui/SelectField.vue'
import { usePlaces } from './store'

/** `streets` names the project's, where they can be chosen. */
const props = defineProps<{ label: string; value: string | null; streets?: string | null }>()
const emit = defineEmits<{ change: [value: string | null] }>()
const places = usePlaces()
const choices = computed(() => [
  { value: null, label: 'Stops' },
  ...(props.streets ? [{ value: props.streets, label: 'Streets' }] : []),
  ...places.files.map((name) => ({ value: name, label: name })),
])
</script>

<template>
  <SelectField :label :value :choices @change="emit('change', $event)" />
</template>
