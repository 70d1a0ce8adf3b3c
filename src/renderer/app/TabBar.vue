<script setup lang="ts">
import { useTabs } from '../state/tabs'

const tabs = useTabs()
</script>

<template>
  <nav v-if="tabs.all.length > 1" aria-label="Analyses">
    <button
      v-for="tab in tabs.all"
      :key="tab.id"
      :aria-current="tab === tabs.current ? 'page' : undefined"
      @click="tabs.show(tab.id)"
    >
      {{ tab.title }}
    </button>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  align-self: stretch;
  margin-left: 12px;
}
button {
  padding: 2px 11px 0;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--muted);
  font: inherit;
  white-space: nowrap;
  outline-offset: -4px;
  cursor: pointer;
}
button:hover {
  color: inherit;
}
button[aria-current] {
  border-color: var(--accent);
  color: inherit;
  font-weight: 600;
}
</style>
