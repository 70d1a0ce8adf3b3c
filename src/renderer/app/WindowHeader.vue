<script setup lang="ts">
import { Database, Download, Settings } from '@lucide/vue'
import { watch } from 'vue'
import { useNotices } from '../state/notices'
import { useProject } from '../state/project'
import AppIcon from '../ui/AppIcon.vue'
import { useCommands } from './commands'
import TabBar from './TabBar.vue'
import WindowMenu from './WindowMenu.vue'

const project = useProject()
const commands = useCommands()
const notices = useNotices()

watch(
  [() => project.current?.storageCaution, () => project.current?.path],
  ([caution], _, onCleanup) => {
    if (!caution) return
    notices.warn(caution)
    onCleanup(() => notices.dismiss(caution))
  },
  { immediate: true },
)
</script>

<template>
  <header>
    <WindowMenu />
    <template v-if="project.current">
      <AppIcon :size="24" />
      <h1 class="one-line" :title="project.current.path">{{ project.current.name }}</h1>
      <span v-if="project.current.isSample" class="tag small">Example</span>
      <span
        v-if="project.current.readOnly"
        class="tag small"
        title="You can explore this project and export from it, but nothing is kept. Copy its file to a folder of your own to change it."
        >Read-only</span
      >
      <button
        v-if="project.current.storageCaution"
        class="tag small"
        :title="project.current.storageCaution"
        @click="notices.warn(project.current.storageCaution)"
      >
        Risky folder
      </button>
      <TabBar />
    </template>
    <span class="gap" />
    <template v-if="project.current">
      <button class="button quiet" @click="commands.run('show-sources')">
        <Database :size="16" /> Imported files
      </button>
      <button class="button quiet" :disabled="!commands.isPossible('export')" @click="commands.run('export')">
        <Download :size="16" /> Export
      </button>
    </template>
    <button
      class="icon-button"
      aria-label="Preferences"
      title="Preferences"
      @click="commands.run('preferences')"
    >
      <Settings :size="17" />
    </button>
  </header>
</template>

<style scoped>
header {
  display: flex;
  align-items: center;
  gap: 8px;
  height: 44px;
  padding: 0 10px;
  border-bottom: 1px solid var(--line);
}
h1 {
  font-size: 14px;
}
.tag {
  flex: none;
  padding: 1px 8px;
  border: 0;
  border-radius: 10px;
  background: var(--sunken);
  color: var(--muted);
}
.gap {
  flex: 1;
}
</style>
