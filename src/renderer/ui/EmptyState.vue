<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; title: string }>()
</script>

<template>
  <div class="empty">
    <span class="badge"><component :is="icon" :size="24" /></span>
    <h3>{{ title }}</h3>
    <slot />
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  justify-items: center;
  gap: 10px;
  margin: auto 0;
  padding: 32px 32px 64px;
  text-align: center;
  overflow-wrap: anywhere;
}
.badge {
  display: grid;
  place-items: center;
  width: 52px;
  height: 52px;
  border-radius: 50%;
  background: var(--accent-wash);
  color: var(--accent);
}
h3 {
  font-size: 15px;
}
</style>
