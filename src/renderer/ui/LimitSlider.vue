<script setup lang="ts" generic="Value">
import { computed, useId } from 'vue'

/** Picks one of the ascending `steps`, or null, no limit, at the far end. `slide` fires on the way, `change` on arrival. */
const props = defineProps<{
  label: string
  steps: Value[]
  value: Value | null
  format: (value: Value) => string
}>()
const emit = defineEmits<{ slide: [value: Value | null]; change: [] }>()
const id = useId()

const position = computed(() =>
  props.value === null ? props.steps.length : props.steps.indexOf(props.value),
)
const text = computed(() => (props.value === null ? 'No limit' : props.format(props.value)))
const valueOf = (event: Event): Value | null =>
  props.steps[(event.target as HTMLInputElement).valueAsNumber] ?? null
</script>

<template>
  <div class="slider">
    <label :for="id" class="field-label">{{ label }}</label>
    <strong class="figures" aria-hidden="true">{{ text }}</strong>
    <input
      :id
      type="range"
      min="0"
      :max="steps.length"
      :value="position"
      :aria-valuetext="text"
      @input="emit('slide', valueOf($event))"
      @change="emit('change')"
    />
  </div>
</template>

<style scoped>
.slider {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: baseline;
  gap: 2px 8px;
}
input {
  grid-column: 1 / -1;
  width: 100%;
  height: 24px;
  cursor: pointer;
}
</style>
