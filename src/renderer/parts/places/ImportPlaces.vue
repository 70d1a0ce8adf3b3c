<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { useNotices } from '../../state/notices'
import { usePlaces } from './store'

/** `choose` is no event, since an import replaces the whole workspace and this component with it. */
const props = defineProps<{ choose: (name: string) => void }>()
const places = usePlaces()
const notices = useNotices()

function begin(): void {
  const { choose } = props
  places.importFile().then((name) => name !== undefined && choose(name), notices.report)
}
</script>

<template>
  <div v-if="places.files.length === 0" class="field">
    <button class="button" @click="begin"><FileUp :size="15" /> Import places…</button>
    <p class="muted small">CSV, XLSX or GeoJSON, with columns such as population and jobs.</p>
  </div>
  <button v-else class="link small" @click="begin">Import more places…</button>
</template>

<style scoped>
.link {
  justify-self: start;
  margin-top: -6px;
}
</style>
