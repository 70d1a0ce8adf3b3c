<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import type { Component } from 'vue'

export interface MenuItem {
  label: string
  icon: Component
  run(): unknown
}

/** A button, whose content is the slot and which takes the attributes, with a menu under it. */
defineOptions({ inheritAttrs: false })
defineProps<{ items: MenuItem[] }>()

let chosen: MenuItem | undefined

/** An item runs once the menu has handed the focus back, so that what it opens can take it and keep it. */
function closed(): void {
  const item = chosen
  chosen = undefined
  if (item) setTimeout(item.run)
}
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger v-bind="$attrs"><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="button-menu floating"
        align="end"
        :side-offset="4"
        @close-auto-focus="closed"
      >
        <DropdownMenuItem v-for="item in items" :key="item.label" @select="chosen = item">
          <component :is="item.icon" :size="15" class="muted" /> {{ item.label }}
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.button-menu {
  z-index: 20;
  padding: 4px;
  outline: none;
}
.button-menu [role='menuitem'] {
  display: flex;
  align-items: center;
  gap: 9px;
  padding: 6px 14px 6px 8px;
  border-radius: 5px;
  outline: none;
  cursor: pointer;
}
.button-menu [data-highlighted] {
  background: var(--accent-wash);
  box-shadow: inset 2px 0 var(--accent);
}
</style>
