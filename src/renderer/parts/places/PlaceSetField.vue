<script setup lang="ts">
import { computed } from 'vue'
import SelectField from '../../ui/SelectField.vue'
import { usePlaces } from './store'

defineProps<{ label: string; value: string | null }>()
const emit = defineEmits<{ change: [value: string | null] }>()
const places = usePlaces()
const choices = computed(() => [
  { value: null, label: 'Stops' },
  ...places.files.map((name) => ({ value: name, label: name })),
])
</script>

<template>
  <SelectField :label :value :choices @change="emit('change', $event)" />
</template>
