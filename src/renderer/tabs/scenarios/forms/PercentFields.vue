<script setup lang="ts">
import { ref } from 'vue'
import NumberField from '../../../ui/NumberField.vue'
import SegmentedControl from '../../../ui/SegmentedControl.vue'

type Way = 'up' | 'down'

/** A signed percentage, as a direction and a size. */
const props = defineProps<{
  label: string
  percent: number
  up: { label: string; max: number }
  down: { label: string; max: number }
}>()
const emit = defineEmits<{ change: [percent: number] }>()
const way = ref<Way>(props.percent < 0 ? 'down' : 'up')

function set(next: Way, size: number): void {
  way.value = next
  emit('change', Math.min(size, props[next].max) * (next === 'down' ? -1 : 1))
}
</script>

<template>
  <div class="side-by-side">
    <SegmentedControl
      :label
      :choices="[
        { value: 'up' as Way, label: up.label },
        { value: 'down' as Way, label: down.label },
      ]"
      :model-value="way"
      @update:model-value="set($event ?? way, Math.abs(percent))"
    />
    <NumberField
      label="By"
      unit="%"
      :value="Math.abs(percent)"
      :min="0"
      :max="props[way].max"
      :step="5"
      @change="set(way, $event)"
    />
  </div>
</template>
