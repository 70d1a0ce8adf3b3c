<script setup lang="ts" generic="Value">
import { ChevronDown } from '@lucide/vue'
import { useId } from 'vue'

const props = defineProps<{ label: string; value: Value; choices: { value: Value; label: string }[] }>()
const emit = defineEmits<{ change: [value: Value] }>()
const id = useId()

function choose(event: Event): void {
  emit('change', props.choices[(event.target as HTMLSelectElement).selectedIndex].value)
}
</script>

<template>
  <div class="field">
    <label :for="id" class="field-label">{{ label }}</label>
    <div class="input">
      <select :id @change="choose">
        <option v-for="(choice, index) in choices" :key="index" :selected="choice.value === value">
          {{ choice.label }}
        </option>
      </select>
      <ChevronDown :size="15" class="muted" />
    </div>
  </div>
</template>

<style scoped>
.input {
  position: relative;
  padding: 0;
}
select {
  width: 100%;
  height: 100%;
  padding: 0 26px 0 10px;
  border: 0;
  border-radius: inherit;
  background: var(--raised);
  color: inherit;
  font: inherit;
  outline: none;
  text-overflow: ellipsis;
  appearance: none;
  cursor: pointer;
}
svg {
  position: absolute;
  right: 8px;
  pointer-events: none;
}
</style>
