<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import MapPanel from '../map/MapPanel.vue'
import { useScene } from '../parts/scene'
import { useProject } from '../state/project'
import { useTabs } from '../state/tabs'
import EmptyState from '../ui/EmptyState.vue'
import { useCommands } from './commands'
import { TABS } from './tabs'

const project = useProject()
const commands = useCommands()
const tabs = useTabs()
const scene = useScene()
tabs.register(TABS)
</script>

<template>
  <main
    v-if="project.network && project.overview && tabs.current"
    class="workspace"
    :class="{ wide: tabs.current.wide }"
  >
    <component :is="tabs.current.left" :overview="project.overview" :network="project.network" />
    <MapPanel :network="project.network" :scene="scene.current" />
    <component :is="tabs.current.right" :overview="project.overview" :network="project.network" />
  </main>
  <main v-else class="bare">
    <EmptyState :icon="FileUp" title="This project has no timetable to search">
      <p class="muted">Choose a GTFS zip or a table of connections, or drop one on this window.</p>
      <button class="button primary" @click="commands.run('import')">Import a timetable</button>
    </EmptyState>
  </main>
</template>

<style scoped>
.workspace {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(260px, 21vw, 320px) minmax(0, 1fr) clamp(360px, 33vw, 540px);
}
.wide {
  grid-template-columns: clamp(260px, 21vw, 320px) minmax(0, 1fr) clamp(400px, 46vw, 1000px);
}
.bare {
  display: grid;
}
</style>
