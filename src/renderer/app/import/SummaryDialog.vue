<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed } from 'vue'
import { useBaseMap } from '../../map/base/store'
import PriceOffer from '../../parts/changes/PriceOffer.vue'
import { isTimetable } from '../../state/fileKinds'
import { pickFiles } from '../../state/host/files'
import { useImport } from '../../state/import'
import { useProject } from '../../state/project'
import ModalDialog from '../../ui/ModalDialog.vue'
import SourceCard from './SourceCard.vue'
import StreetsOffer from './StreetsOffer.vue'

const store = useImport()
const project = useProject()
const baseMap = useBaseMap()
const result = computed(() => (store.summary === 'sources' ? null : store.summary))
const sources = computed(() => {
  const held = project.current?.sources ?? []
  // A source may have been read again since its import.
  return (
    result.value?.imported.map((source) => held.find(({ name }) => name === source.name) ?? source) ?? held
  )
})

function showStrays(): void {
  baseMap.showsStrays = true
  store.summary = null
}

async function add(): Promise<void> {
  const files = await pickFiles('timetable')
  if (files.length > 0) await store.importInto('current', files)
}
</script>

<template>
  <ModalDialog :title="result ? 'Import summary' : 'Imported files'" wide @close="store.summary = null">
    <p v-if="result && !result.project.sources.some(isTimetable)" class="callout warning">
      The project has no timetable yet. Import a GTFS feed or a table of connections to search it.
    </p>
    <p v-for="note in result?.notes" :key="note" class="callout">{{ note }}</p>
    <PriceOffer confirms />
    <SourceCard
      v-for="(source, index) in sources"
      :key="source.name"
      :source
      :removable="!result && !(project.current?.isSample && index === 0)"
      @remove="project.removeSource(source.name)"
    >
      <p v-if="source.kind === 'streets' && baseMap.strays.length > 0">
        <button class="link" @click="showStrays">Show those off or far from the streets on the map</button>
      </p>
    </SourceCard>
    <StreetsOffer
      v-if="project.network && project.overview?.kind === 'timetable' && !project.current?.isSample"
      :network="project.network"
      :has-streets="baseMap.source !== null"
    />
    <p v-if="!result && sources.length === 0" class="muted">This project holds no files.</p>
    <template #actions>
      <button v-if="!result" class="button" @click="add">
        <Plus :size="16" /> Add files to this project…
      </button>
      <button class="button primary" autofocus @click="store.summary = null">Done</button>
    </template>
  </ModalDialog>
</template>
