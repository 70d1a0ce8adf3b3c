<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { useNotices } from '../../state/notices'
import { useProject } from '../../state/project'
import { useZones } from '../../state/zones'
import { usePlaces } from './store'

/** `choose` is no event, since an import replaces the whole workspace and this component with it. */
const props = defineProps<{ choose: (name: string) => void }>()
const places = usePlaces()
const notices = useNotices()
const project = useProject()
const zones = useZones()

function begin(): void {
  const { choose } = props
  places.importFile().then((name) => name !== undefined && choose(name), notices.report)
}

function askForGrid(): void {
  const first = project.current?.sources.find((source) => source.zones)
  zones.askForGrid(first?.name ?? null, props.choose)
}
</script>

<template>
  <div v-if="places.files.length === 0" class="field">
    <button class="button" @click="begin"><FileUp :size="15" /> Import places…</button>
    <p class="muted small">
      CSV, XLSX, GeoJSON, a shapefile or a GeoPackage, with columns such as population and jobs.
    </p>
  </div>
  <div class="links">
    <button v-if="places.files.length > 0" class="link small" @click="begin">Import more places…</button>
    <button v-if="!project.network?.schematic" class="link small" @click="askForGrid">Lay hexagons…</button>
  </div>
</template>

<style scoped>
.links {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 16px;
  margin-top: -6px;
}
</style>
