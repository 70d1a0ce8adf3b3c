<script setup lang="ts">
import { CircleAlert, CircleCheck, X } from '@lucide/vue'
import { useNotices } from '../state/notices'

const store = useNotices()
</script>

<template>
  <section class="notices" aria-label="Notices" aria-live="polite">
    <div v-for="notice in store.notices" :key="notice.text" class="notice floating" :class="notice.kind">
      <component :is="notice.kind === 'failure' ? CircleAlert : CircleCheck" :size="18" class="mark" />
      <p>{{ notice.text }}</p>
      <button class="icon-button" aria-label="Dismiss" @click="store.dismiss(notice.text)">
        <X :size="16" />
      </button>
    </div>
  </section>
</template>

<style scoped>
.notices {
  position: fixed;
  z-index: 30;
  bottom: 48px;
  left: 50%;
  display: grid;
  gap: 8px;
  width: max-content;
  max-width: min(520px, 90vw);
  transform: translateX(-50%);
}
.notice {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 8px 8px 8px 14px;
}
p {
  flex: 1;
  overflow-wrap: anywhere;
}
.mark {
  color: var(--accent);
}
.failure .mark {
  color: var(--danger);
}
</style>
