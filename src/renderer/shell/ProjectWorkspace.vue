<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import AnswerPanel from '../answer/AnswerPanel.vue'
import MapPanel from '../map/MapPanel.vue'
import { useProject } from '../project/store'
import QuestionPanel from '../question/QuestionPanel.vue'
import EmptyState from '../ui/EmptyState.vue'
import { useCommands } from './commands'

const project = useProject()
const commands = useCommands()
</script>

<template>
  <main v-if="project.network && project.overview" class="workspace">
    <QuestionPanel :overview="project.overview" :network="project.network" />
    <MapPanel :network="project.network" />
    <AnswerPanel />
  </main>
  <main v-else class="bare">
    <EmptyState :icon="FileUp" title="This project has no timetable to search">
      <p class="muted">Choose a GTFS zip, or drop one on this window.</p>
      <button class="button primary" @click="commands.run('import')">Import a timetable</button>
    </EmptyState>
  </main>
</template>

<style scoped>
.workspace {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(260px, 21vw, 320px) minmax(0, 1fr) clamp(360px, 33vw, 540px);
}
.bare {
  display: grid;
}
</style>
