<script setup lang="ts">
import { useTitle } from '@vueuse/core'
import { computed, onMounted, ref, toRef } from 'vue'
import RidershipDialog from '../parts/ridership/RidershipDialog.vue'
import { useRidership } from '../parts/ridership/store'
import { messageOf, onHostEvent } from '../state/host/client'
import { useImport } from '../state/import'
import { useNotices } from '../state/notices'
import { usePreferences } from '../state/preferences'
import { useProject } from '../state/project'
import { useZones } from '../state/zones'
import { providePalette } from '../ui/palette'
import ProgressBar from '../ui/ProgressBar.vue'
import { useCommands } from './commands'
import ExportDialog from './export/ExportDialog.vue'
import { useExport } from './export/store'
import AreaDialog from './import/AreaDialog.vue'
import ColumnsDialog from './import/ColumnsDialog.vue'
import DropTarget from './import/DropTarget.vue'
import GridDialog from './import/GridDialog.vue'
import ImportChoiceDialog from './import/ImportChoiceDialog.vue'
import SummaryDialog from './import/SummaryDialog.vue'
import NoticeList from './NoticeList.vue'
import PreferencesDialog from './PreferencesDialog.vue'
import ProjectWorkspace from './ProjectWorkspace.vue'
import StartScreen from './StartScreen.vue'
import WindowHeader from './WindowHeader.vue'
import WorkDialog from './WorkDialog.vue'

const project = useProject()
const preferences = usePreferences()
const imports = useImport()
const zones = useZones()
const exports = useExport()
const commands = useCommands()
const notices = useNotices()
const ridership = useRidership()
const editedTable = computed(() => ridership.named(ridership.editing))

const started = ref(false)
const startFailure = ref('')

providePalette(toRef(() => preferences.palette))
useTitle(() => (project.current ? `${project.current.name} – Farefront` : 'Farefront'))

onHostEvent((event) => {
  if (event.kind === 'command') void commands.run(event.command)
  if (event.kind === 'project-changed') project.refresh().catch(notices.report)
})

onMounted(async () => {
  try {
    await project.refresh()
    started.value = true
  } catch (error) {
    startFailure.value = messageOf(error)
  }
})
</script>

<template>
  <div v-if="started" class="window">
    <WindowHeader />
    <ProjectWorkspace v-if="project.current" :key="project.current.revision" />
    <StartScreen v-else />
    <DropTarget />
    <NoticeList />
    <SummaryDialog v-if="imports.summary && project.current" />
    <RidershipDialog v-if="editedTable" :key="editedTable.name" :table="editedTable" />
    <AreaDialog v-if="imports.cutting" :choice="imports.cutting" />
    <ColumnsDialog v-if="imports.unmapped" :unmapped="imports.unmapped" />
    <ImportChoiceDialog
      v-if="imports.undecided && project.current"
      :files="imports.undecided"
      :project-name="project.current.name"
    />
    <GridDialog v-if="zones.grid && project.current" />
    <ExportDialog v-if="exports.dialogOpen" />
    <PreferencesDialog v-if="preferences.dialogOpen && preferences.current" :initial="preferences.current" />
    <WorkDialog />
  </div>
  <main v-else class="starting">
    <p v-if="startFailure" class="callout danger" role="alert">{{ startFailure }}</p>
    <ProgressBar v-else :progress="null" label="Opening Farefront" />
  </main>
</template>

<style scoped>
.window {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  min-width: 900px;
  height: 100%;
}
.starting {
  display: grid;
  grid-template-columns: 340px;
  place-content: center;
  height: 100%;
}
</style>
