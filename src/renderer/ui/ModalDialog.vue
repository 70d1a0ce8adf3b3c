<script setup lang="ts">
import { X } from '@lucide/vue'
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue'

/** Open for as long as it is mounted. A `persistent` one has no close button, though Escape still asks. */
defineProps<{ title: string; wide?: boolean; persistent?: boolean }>()
const emit = defineEmits<{ close: [] }>()

const dialog = useTemplateRef('dialog')
const titleId = useId()
onMounted(() => dialog.value?.showModal())
// Closing before removal is what returns the focus to where it was.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog
    ref="dialog"
    class="floating"
    :class="{ wide }"
    :aria-labelledby="titleId"
    @cancel.prevent="emit('close')"
  >
    <h2 :id="titleId">{{ title }}</h2>
    <div class="body" :tabindex="wide ? 0 : undefined"><slot /></div>
    <div class="actions"><slot name="actions" /></div>
    <button v-if="!persistent" class="icon-button close" aria-label="Close" @click="emit('close')">
      <X :size="18" />
    </button>
  </dialog>
</template>

<style scoped>
dialog {
  width: 480px;
  max-height: calc(100vh - 64px);
  margin: auto;
  padding: 0;
  border-radius: 12px;
  color: inherit;
}
dialog[open] {
  display: flex;
  flex-direction: column;
}
dialog::backdrop {
  background: rgb(10 16 24 / 50%);
}
.wide {
  width: 680px;
}
h2 {
  padding: 18px 56px 8px 22px;
  font-size: 16px;
  overflow-wrap: anywhere;
}
.body {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 16px;
  padding: 6px 22px;
  overflow-y: auto;
  outline-offset: -2px;
}
.actions {
  display: flex;
  justify-content: flex-end;
  gap: 8px;
  padding: 14px 22px 18px;
}
.close {
  position: absolute;
  top: 14px;
  right: 14px;
}
</style>
