<script setup lang="ts">
import type { Figure } from '../../shared/figures'
import { useProject } from '../state/project'
import ModalDialog from '../ui/ModalDialog.vue'
import FigureList from './FigureList.vue'

const emit = defineEmits<{ close: [] }>()
const project = useProject()

async function open(figure: Figure): Promise<void> {
  emit('close')
  await project.openFigure(figure)
}
</script>

<template>
  <ModalDialog title="Examples from the paper" wide @close="emit('close')">
    <FigureList @choose="open" />
    <template #actions><button class="button" @click="emit('close')">Cancel</button></template>
  </ModalDialog>
</template>
