<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue'

defineProps<{ label: string; choices: { value: Value; label: string }[] }>()
const model = defineModel<Value>()
const name = useId()
</script>

<template>
  <div class="field" role="radiogroup" :aria-labelledby="name">
    <span :id="name" class="field-label">{{ label }}</span>
    <div class="segments">
      <label v-for="choice in choices" :key="choice.value" :class="{ chosen: model === choice.value }">
        <input v-model="model" class="cover" type="radio" :name :value="choice.value" />
        {{ choice.label }}
      </label>
    </div>
  </div>
</template>

<style scoped>
.segments {
  display: flex;
  padding: 2px;
  border-radius: 8px;
  background: var(--sunken);
}
label {
  position: relative;
  flex: 1;
  padding: 5px 8px;
  border-radius: 6px;
  color: var(--muted);
  text-align: center;
  white-space: nowrap;
}
.chosen {
  background: var(--raised);
  box-shadow: 0 0 0 1px var(--line-strong);
  color: var(--text);
  font-weight: 600;
}
</style>
