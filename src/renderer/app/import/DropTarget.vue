<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { ref } from 'vue'
import { droppedFiles } from '../../state/host/files'
import { useImport } from '../../state/import'
import { useNotices } from '../../state/notices'

const store = useImport()
const notices = useNotices()
/** How many elements the drag is inside: it enters the next before it leaves the last. */
const depth = ref(0)

const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false

useEventListener('dragenter', (event) => holdsFiles(event) && depth.value++)
useEventListener('dragleave', () => (depth.value = Math.max(0, depth.value - 1)))
useEventListener('dragover', (event) => holdsFiles(event) && event.preventDefault())
useEventListener('drop', (event) => {
  depth.value = 0
  if (!event.dataTransfer || !holdsFiles(event)) return
  event.preventDefault()
  droppedFiles(event.dataTransfer).then(store.receive).catch(notices.report)
})
</script>

<template>
  <div v-if="depth > 0" class="veil">
    <FileUp :size="40" />
    <strong>Drop a timetable, places or a project</strong>
    <span class="small">GTFS zip or folder, CSV, TSV, TXT, XLSX, GeoJSON, shapefile, GeoPackage</span>
  </div>
</template>

<style scoped>
.veil {
  position: fixed;
  z-index: 40;
  inset: 10px;
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 12px;
  border: 2px dashed var(--accent);
  border-radius: 14px;
  background: var(--accent-wash);
  color: var(--accent);
  font-size: 18px;
  opacity: 0.95;
  pointer-events: none;
}
</style>
