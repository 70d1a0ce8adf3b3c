<script setup lang="ts">
import type { Offered } from '../../state/host/files'
import { nameOfFiles, useImport } from '../../state/import'
import ModalDialog from '../../ui/ModalDialog.vue'

defineProps<{ files: Offered[]; projectName: string }>()
const store = useImport()
</script>

<template>
  <ModalDialog :title="`Where should ${nameOfFiles(files)} go?`" @close="store.undecided = null">
    <p>
      Add it to <strong>{{ projectName }}</strong> if it serves the same area: journeys can then change
      between the timetables. A new project leaves this one as it is.
    </p>
    <template #actions>
      <button class="button" @click="store.importInto('current', files)">Add to this project</button>
      <button class="button primary" autofocus @click="store.importInto('new', files)">
        Start a new project
      </button>
    </template>
  </ModalDialog>
</template>
