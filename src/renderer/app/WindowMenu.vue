<script setup lang="ts">
import { Menu } from '@lucide/vue'
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui'
import type { Command } from '../../shared/transport'
import { useProject } from '../state/project'
import { useCommands } from './commands'
import FiguresDialog from './FiguresDialog.vue'

const GROUPS: [Command, string][][] = [
  [
    ['import', 'Import a timetable…'],
    ['import-folder', 'Import a folder…'],
    ['open-project', 'Open a project…'],
    ['open-sample', 'Open the sample'],
    ['open-figure', 'Open an example from the paper…'],
  ],
  [
    ['show-sources', 'Imported files'],
    ['export', 'Export…'],
  ],
  [
    ['focus-origin', 'Choose the origin'],
    ['focus-destination', 'Choose the destination'],
    ['swap', 'Swap origin and destination'],
    ['fit-map', 'Show the whole network'],
  ],
  [
    ['preferences', 'Preferences…'],
    ['close-project', 'Close the project'],
  ],
]

const commands = useCommands()
const project = useProject()
let chosen: Command | null = null

/** Waits until the menu has handed back the focus, which the command may want to move. */
function runChosen(): void {
  const command = chosen
  chosen = null
  if (command) setTimeout(() => commands.run(command), 10)
}
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger class="icon-button" aria-label="Menu" title="Menu"
      ><Menu :size="18"
    /></DropdownMenuTrigger>
    <DropdownMenuContent
      class="window-menu floating"
      align="start"
      :side-offset="6"
      @close-auto-focus="runChosen"
    >
      <template v-for="(group, index) in GROUPS" :key="index">
        <DropdownMenuSeparator v-if="index > 0" />
        <DropdownMenuItem
          v-for="[command, label] in group"
          :key="command"
          :disabled="!commands.isPossible(command)"
          @select="chosen = command"
        >
          {{ label }}
        </DropdownMenuItem>
      </template>
    </DropdownMenuContent>
  </DropdownMenuRoot>
  <FiguresDialog v-if="project.choosingFigure" @close="project.choosingFigure = false" />
</template>

<style>
.window-menu {
  z-index: 20;
  padding: 4px;
  outline: none;
}
.window-menu [role='menuitem'] {
  padding: 6px 28px 6px 10px;
  border-radius: 5px;
  outline: none;
  cursor: pointer;
}
.window-menu [data-highlighted] {
  background: var(--accent);
  color: var(--on-accent);
}
.window-menu [role='menuitem'][data-disabled] {
  opacity: 0.45;
  cursor: default;
}
.window-menu [role='separator'] {
  margin: 4px 0;
  border-top: 1px solid var(--line);
}
</style>
