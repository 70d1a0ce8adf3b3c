<script setup lang="ts" generic="Value">
import { ref, useId, watch } from 'vue'

/** A text field that gives a value only when its text reads as one, on Enter or on leaving. */
const props = defineProps<{
  label: string
  value: Value
  format: (value: Value) => string
  /** Null where the text is no valid value. */
  parse: (text: string) => Value | null
  /** What to say then. */
  expected: string
  /** The value one step up (1) or down (-1), for the arrow keys. */
  nudge?: (value: Value, direction: number) => Value
  unit?: string
  placeholder?: string
}>()
const emit = defineEmits<{ change: [value: Value] }>()
/** `label` is shown in place of the label, which still names the field. */
const slots = defineSlots<{ label?(): unknown }>()

const id = useId()
const text = ref('')
const invalid = ref(false)

function show(value: Value): void {
  text.value = props.format(value)
  invalid.value = false
}
watch(() => props.value, show, { immediate: true })

function commit(): void {
  const value = props.parse(text.value)
  invalid.value = value === null
  if (value === null) return
  show(value)
  if (value !== props.value) emit('change', value)
}

function step(direction: number): void {
  if (props.nudge) emit('change', props.nudge(props.value, direction))
}
</script>

<template>
  <div class="field">
    <slot name="label">
      <label :for="id" class="field-label">{{ label }}</label>
    </slot>
    <div class="input" :class="{ invalid }">
      <input
        :id
        v-model="text"
        :placeholder
        :aria-label="slots.label && label"
        autocomplete="off"
        spellcheck="false"
        :aria-invalid="invalid"
        :aria-describedby="`${id}-unit ${id}-error`"
        @change="commit"
        @keydown.up.prevent="step(1)"
        @keydown.down.prevent="step(-1)"
        @keydown.esc="show(value)"
      />
      <span :id="`${id}-unit`" class="muted">{{ unit }}</span>
    </div>
    <p v-if="invalid" :id="`${id}-error`" class="field-error" role="alert">{{ expected }}</p>
  </div>
</template>
