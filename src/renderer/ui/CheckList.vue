<script setup lang="ts">
import { useId } from 'vue'

/** Values that are not among the choices stay as they are. With `most` ticked, no further one can be. */
const props = defineProps<{
  label: string
  choices: { value: string; label: string }[]
  value: string[]
  most?: number
}>()
const emit = defineEmits<{ change: [value: string[]] }>()
const id = useId()

function toggle(chosen: string): void {
  const others = props.value.filter((each) => each !== chosen)
  emit('change', others.length < props.value.length ? others : [...others, chosen])
}
</script>

<template>
  <div class="field" role="group" :aria-labelledby="id">
    <span :id class="field-label">{{ label }}</span>
    <div class="list">
      <label v-for="choice in choices" :key="choice.value" class="check">
        <input
          type="checkbox"
          :checked="value.includes(choice.value)"
          :disabled="!value.includes(choice.value) && value.length >= (most ?? Infinity)"
          @change="toggle(choice.value)"
        />
        <span class="one-line" :title="choice.label">{{ choice.label }}</span>
      </label>
    </div>
  </div>
</template>

<style scoped>
.list {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  max-height: 150px;
  padding: 2px;
  overflow-y: auto;
}
</style>
