<script setup lang="ts">
import ParsedField from './ParsedField.vue'

defineProps<{ value: string | null }>()
const emit = defineEmits<{ change: [currency: string] }>()
const parse = (text: string): string | null =>
  /^[a-z]{3}$/i.test(text.trim()) ? text.trim().toUpperCase() : null
</script>

<template>
  <ParsedField
    label="Currency"
    :value="value ?? ''"
    :format="String"
    :parse
    expected="Enter three letters, such as EUR."
    @change="emit('change', $event)"
  />
</template>
