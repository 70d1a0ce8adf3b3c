<script setup lang="ts">
import { computed, ref, useId } from 'vue'
import { AREA_EXPECTED, isInArea, parseArea } from '../../../shared/area'
import { formatCount } from '../../../shared/format'
import { type AreaChoice, useImport } from '../../state/import'
import ModalDialog from '../../ui/ModalDialog.vue'
import AreaMap from './AreaMap.vue'

const props = defineProps<{ choice: AreaChoice }>()
const store = useImport()
const id = useId()

const text = ref(props.choice.area?.join(', ') ?? '')
const area = computed(() => parseArea(text.value))
const isWrong = computed(() => !area.value && text.value.trim() !== '')
const outline = computed(() => props.choice.outline)

const status = computed(() => {
  const { stops, weight } = outline.value
  const box = area.value
  if (!box) return isWrong.value ? `Enter ${AREA_EXPECTED}.` : 'No area is chosen yet.'
  const inside = stops.filter(([lon, lat]) => isInArea(box, lon, lat)).length
  const share = `${formatCount(inside * weight)} of ${formatCount(stops.length * weight)}`
  return `Stops in the area: ${weight > 1 ? 'about ' : ''}${share}.`
})

function cut(): void {
  if (area.value) void props.choice.decide(area.value)
}
</script>

<template>
  <ModalDialog :title="`Cut ${outline.fileName} to an area`" wide @close="store.cutting = null">
    <p v-if="choice.message" class="callout warning" role="alert">{{ choice.message }}</p>
    <p>
      <template v-if="choice.isNew"
        >This feed is very large: {{ formatCount(Math.round(outline.bytes / 1e6)) }} MB of tables.</template
      >
      Every trip that calls in the area is kept whole. Leave room for where riders walk and change. The
      project keeps the whole file, so you can choose again later.
    </p>
    <div class="field">
      <AreaMap :stops="outline.stops" :area @draw="text = $event.join(', ')" />
      <p class="muted small">Drag to draw the area. Scroll to zoom, and drag with Shift to move the map.</p>
    </div>
    <div class="field">
      <label :for="id" class="field-label">West, south, east, north</label>
      <div class="input" :class="{ invalid: isWrong }">
        <input
          :id
          v-model="text"
          autofocus
          autocomplete="off"
          spellcheck="false"
          :aria-invalid="isWrong"
          :aria-describedby="`${id}-status`"
          @keydown.enter.prevent="cut"
        />
      </div>
      <p :id="`${id}-status`" class="muted small" aria-live="polite">{{ status }}</p>
    </div>
    <template #actions>
      <button v-if="choice.isNew || choice.isCut" class="button" @click="choice.decide(null)">
        Use the whole feed
      </button>
      <button class="button primary" :disabled="!area" @click="cut">Cut to this area</button>
    </template>
  </ModalDialog>
</template>
