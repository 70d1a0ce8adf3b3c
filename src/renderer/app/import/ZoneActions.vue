<script setup lang="ts">
import { Hexagon, Table2 } from '@lucide/vue'
import type { SourceSummary } from '../../../shared/overview'
import { useProject } from '../../state/project'
import { useZones } from '../../state/zones'

defineProps<{ source: SourceSummary }>()
const project = useProject()
const zones = useZones()
</script>

<template>
  <div v-if="source.zones && !project.current?.readOnly" class="buttons">
    <button class="button" @click="zones.join(source.name)"><Table2 :size="15" /> Join a table…</button>
    <button
      v-if="project.network && !project.network.schematic"
      class="button"
      @click="zones.askForGrid(source.name)"
    >
      <Hexagon :size="15" /> Spread over hexagons…
    </button>
  </div>
</template>

<style scoped>
.buttons {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
}
</style>
