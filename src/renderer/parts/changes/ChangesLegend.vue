<script setup lang="ts">
import { computed } from 'vue'
import { usePreferences } from '../../state/preferences'
import { visibleOn } from '../../ui/color'
import type { Marks } from './marks'

const NAMES: Record<keyof Marks, string> = {
  added: 'New line',
  changed: 'Changed route',
  removed: 'Removed route',
  left: 'Former line',
  closed: 'Closed stop',
  skipped: 'Skipped stop',
  placed: 'New or moved stop',
  rings: 'Edge of a fare ring',
  zones: 'Fare zone',
}

const props = defineProps<{ title: string; marks: Marks }>()
const preferences = usePreferences()
const kinds = computed(() =>
  (Object.keys(NAMES) as (keyof Marks)[]).filter((kind) => props.marks[kind].length > 0),
)

/** That of the route, where there is just one. */
function colorOf(kind: 'added' | 'changed'): string {
  const [only, other] = props.marks[kind]
  return other ? preferences.palette.muted : visibleOn(preferences.palette.land, only.color)
}
</script>

<template>
  <div class="legend floating" role="group" aria-label="Legend">
    <p class="one-line">
      <strong>{{ title }}</strong>
    </p>
    <ul>
      <li v-for="kind in kinds" :key="kind">
        <svg width="30" height="16" fill="none" stroke="currentColor" aria-hidden="true">
          <g v-if="kind === 'added'" :stroke="colorOf(kind)">
            <path d="M0 8H30" stroke-width="4" />
            <circle class="hollow" cx="15" cy="8" r="4.5" stroke-width="2.5" />
          </g>
          <g v-else-if="kind === 'changed'" :stroke="colorOf(kind)">
            <path d="M0 8H30" stroke-width="12" opacity="0.32" />
            <path d="M0 8H30" stroke-width="2.5" />
          </g>
          <path
            v-else-if="kind === 'removed' || kind === 'left'"
            d="M0 8H30"
            stroke-width="2.5"
            stroke-dasharray="7 4.5"
          />
          <circle v-else-if="kind === 'placed'" cx="15" cy="8" r="4" fill="currentColor" />
          <g v-else-if="kind === 'closed' || kind === 'skipped'">
            <circle cx="15" cy="8" r="6.5" fill="currentColor" />
            <path class="cross" d="M12 5l6 6m0-6l-6 6" stroke-width="1.75" />
          </g>
          <path v-else-if="kind === 'zones'" class="zone" d="M3 13L7 3H24L27 13Z" stroke-width="1.75" />
          <path
            v-else
            d="M2 11Q15 2 28 11"
            stroke-width="1.75"
            stroke-linecap="round"
            stroke-dasharray="0.1 4.5"
          />
        </svg>
        {{ NAMES[kind] }}
      </li>
    </ul>
  </div>
</template>

<style scoped>
.legend {
  position: absolute;
  right: 10px;
  bottom: 24px;
  max-width: 190px;
  padding: 7px 10px 8px;
  font-size: 11px;
}
.aside {
  right: auto;
  bottom: 40px;
  left: 10px;
}
li {
  display: flex;
  align-items: center;
  gap: 7px;
  margin-top: 3px;
}
.hollow {
  fill: var(--surface);
}
.zone {
  fill: var(--accent-wash);
}
.cross {
  stroke: var(--surface);
}
</style>
