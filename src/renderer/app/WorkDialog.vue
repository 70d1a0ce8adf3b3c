<script setup lang="ts">
import { useWork } from '../state/work'
import ModalDialog from '../ui/ModalDialog.vue'
import ProgressBar from '../ui/ProgressBar.vue'
import { useLasting } from '../ui/useLasting'

/** Work that ends sooner than this shows no dialog, which would only flash. */
const PATIENCE_MS = 150

const work = useWork()
const isSlow = useLasting(() => work.running !== null, PATIENCE_MS)
</script>

<template>
  <ModalDialog v-if="work.running && isSlow" :title="work.running.title" persistent @close="work.cancel">
    <ProgressBar :progress="work.progress" label="Working" />
    <template #actions>
      <button class="button" @click="work.cancel">Cancel</button>
    </template>
  </ModalDialog>
  <ModalDialog v-if="work.failure" :title="work.failure.title" @close="work.failure = null">
    <p class="callout danger" role="alert">{{ work.failure.message }}</p>
    <template #actions>
      <button class="button primary" autofocus @click="work.failure = null">OK</button>
    </template>
  </ModalDialog>
</template>
