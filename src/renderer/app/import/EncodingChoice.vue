<script setup lang="ts">
import { computed, ref } from 'vue'
import { type Encoding, ENCODING_NAMES, ENCODINGS, type EncodingUsed } from '../../../shared/encodings'
import { useProject } from '../../state/project'
import SelectField from '../../ui/SelectField.vue'

const props = defineProps<{ name: string; encoding: EncodingUsed }>()
const project = useProject()
/** Draws the field anew after a choice that failed or was cancelled, so that it shows what is in force. */
const failures = ref(0)

const labelOf = (name: Encoding): string => `${name} (${ENCODINGS[name]})`
const value = computed(() => (props.encoding.chosen ? props.encoding.name : null))
const choices = computed(() => [
  { value: null, label: props.encoding.chosen ? 'Detect' : `Detected: ${labelOf(props.encoding.name)}` },
  ...ENCODING_NAMES.map((name) => ({ value: name, label: labelOf(name) })),
])

async function choose(encoding: Encoding | null): Promise<void> {
  await project.setEncoding(props.name, encoding)
  if (value.value !== encoding) failures.value++
}
</script>

<template>
  <div class="encoding">
    <SelectField :key="failures" label="Encoding" :value :choices @change="choose" />
    <div class="field">
      <span class="field-label">Names as read</span>
      <p aria-live="polite">
        <template v-for="(sample, index) in encoding.samples" :key="index">
          {{ index > 0 ? ' · ' : '' }}<bdi>{{ sample }}</bdi>
        </template>
      </p>
    </div>
  </div>
</template>

<style scoped>
.encoding {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  align-items: start;
  gap: 16px;
}
p {
  padding-top: 6px;
}
</style>
