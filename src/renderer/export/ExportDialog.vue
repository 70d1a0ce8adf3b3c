<script setup lang="ts">
import { ref } from 'vue'
import ModalDialog from '../ui/ModalDialog.vue'
import NumberField from '../ui/NumberField.vue'
import { exportExtent } from './extent'
import { USUAL_LIMIT, useExport } from './store'

const store = useExport()
const limit = ref(USUAL_LIMIT)
</script>

<template>
  <ModalDialog title="Export journeys as CSV" @close="store.dialogOpen = false">
    <NumberField
      label="Most journeys of each point"
      :value="limit"
      :min="1"
      :max="1_000_000"
      :step="1000"
      whole
      @change="limit = $event"
    />
    <p class="callout" aria-live="polite">The file will hold {{ exportExtent(store.points, limit) }}.</p>
    <template #actions>
      <button class="button" @click="store.dialogOpen = false">Cancel</button>
      <button class="button primary" @click="store.writeCsv(limit)">Export</button>
    </template>
  </ModalDialog>
</template>
