<script setup lang="ts">
import { computed, useId } from 'vue'
import { FORMATS, PAPERS } from '../../../shared/reportFormats'
import { isDesktop } from '../../state/host/client'
import ModalDialog from '../../ui/ModalDialog.vue'
import NumberField from '../../ui/NumberField.vue'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import SelectField from '../../ui/SelectField.vue'
import { FORMAT_CHOICES } from './formats'
import { LONGEST, useExport } from './store'

const store = useExport()
const id = useId()

const formats = FORMATS.map((value) => ({ value, label: FORMAT_CHOICES[value].label }))
const papers = PAPERS.map((value) => ({ value, label: value }))
const figures = [
  { value: 'chart' as const, label: 'Chart' },
  { value: 'map' as const, label: 'Map' },
]

const prints = computed(() => store.inputs.format === 'pdf' && !isDesktop)
/** Null where no list is cut: data holds every place, and a comparison's pages have one journey for each end. */
const limitLabel = computed(() => {
  const subject = store.exportable?.subject.kind
  if (subject === 'impact' || subject === 'audit')
    return store.kind === 'pages' ? 'Most pairs in a list' : null
  if (subject === 'loads') return store.kind === 'pages' ? 'Most rows in a list' : null
  if (subject === 'reach' || subject === 'accessibility')
    return store.kind === 'pages' ? 'Most places in a list' : null
  return store.kind === 'data' || (store.kind === 'pages' && subject === 'query')
    ? 'Most journeys of each point'
    : null
})
const remark = computed(() => {
  const subject = store.exportable?.subject
  const isMarked = subject?.kind === 'query' && subject.chosen && store.kind === 'pages'
  return [
    store.extent &&
      `It will list ${store.extent}${isMarked ? ', and show the one that you have chosen leg by leg' : ''}.`,
    prints.value && 'Choose “Save as PDF” in the print dialog that opens.',
  ]
    .filter(Boolean)
    .join(' ')
})

const textOf = (event: Event): string => (event.target as HTMLInputElement).value
</script>

<template>
  <ModalDialog :title="`Export ${store.exportable?.name ?? ''}`" @close="store.close">
    <div class="field">
      <label :for="`${id}-title`" class="field-label">Title</label>
      <div class="input">
        <input
          :id="`${id}-title`"
          :value="store.inputs.title"
          :maxlength="LONGEST.title"
          placeholder="Named after its subject, if left empty"
          autocomplete="off"
          @input="store.preview({ title: textOf($event) })"
        />
      </div>
    </div>
    <div class="field">
      <label :for="`${id}-notes`" class="field-label">Notes</label>
      <textarea
        :id="`${id}-notes`"
        class="input"
        :value="store.inputs.notes"
        :maxlength="LONGEST.notes"
        placeholder="What your readers should know. It goes under the findings."
        @input="store.preview({ notes: textOf($event) })"
      />
    </div>
    <SelectField
      label="Format"
      :value="store.inputs.format"
      :choices="formats"
      @change="store.change({ format: $event })"
    />
    <div v-if="store.kind !== 'data' || limitLabel" class="pair">
      <SegmentedControl
        v-if="store.kind === 'pages'"
        label="Paper"
        :model-value="store.inputs.paper"
        :choices="papers"
        @update:model-value="store.change({ paper: $event })"
      />
      <SegmentedControl
        v-if="store.kind === 'picture'"
        label="Figure"
        :model-value="store.inputs.figure"
        :choices="figures"
        @update:model-value="store.change({ figure: $event })"
      />
      <NumberField
        v-if="limitLabel"
        :label="limitLabel"
        :value="store.limit"
        :min="0"
        :max="store.longestList"
        :step="store.kind === 'data' ? 1000 : 5"
        whole
        @change="store.change(store.kind === 'data' ? { dataLimit: $event } : { pagesLimit: $event })"
      />
    </div>
    <label v-if="store.namesAdded" class="check">
      <input
        type="checkbox"
        :checked="store.inputs.auditsAllStops"
        @change="store.change({ auditsAllStops: !store.inputs.auditsAllStops })"
      />
      Audit all stops for added findings, even if that takes minutes
    </label>
    <p v-show="remark" class="callout" aria-live="polite">{{ remark }}</p>
    <template #actions>
      <button class="button" @click="store.close">Cancel</button>
      <button class="button primary" :disabled="!store.possible" @click="store.write">
        {{ prints ? 'Print' : 'Export' }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
textarea.input {
  display: block;
  height: 84px;
  padding: 7px 10px;
  color: inherit;
  font: inherit;
  resize: vertical;
}
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 16px;
}
</style>
