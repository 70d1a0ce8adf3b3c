<script setup lang="ts">
import type { LoadRow } from '../../../../shared/loads'
import { figureInWords, LAYOUTS, rowName } from '../../../../shared/loadTables'
import { useStrokes } from './scene'
import { useLoads } from './store'

const store = useLoads()
const strokes = useStrokes()

const figuresOf = ({ sides }: LoadRow): string =>
  sides.map((figures) => figureInWords(figures, LAYOUTS.segments[store.measure][0])).join(' → ')
</script>

<template>
  <div
    v-if="strokes"
    class="legend floating small"
    :class="{ outdated: store.isStale }"
    role="group"
    aria-label="Legend"
  >
    <strong>{{ strokes.title }}</strong>
    <ul>
      <li v-for="{ label, width, color } in strokes.keys" :key="label">
        <svg width="36" height="12" aria-hidden="true">
          <path d="M0 6h36" :stroke="color" :stroke-width="width" />
        </svg>
        {{ label }}
      </li>
    </ul>
    <p class="muted">Each direction lies on its right.</p>
  </div>
  <div v-if="store.hovered" class="tip floating" role="tooltip" :style="store.hovered.style">
    <div v-for="(row, index) in store.hovered.rows" :key="index">
      {{ rowName(row) }}
      <p class="small">
        <strong>{{ figuresOf(row) }}</strong>
        {{ store.measure === 'trips' ? 'trips' : 'of efficient journeys' }}
      </p>
    </div>
  </div>
</template>

<style scoped>
.legend,
.tip {
  position: absolute;
  display: grid;
  gap: 4px;
  max-width: 280px;
  padding: 6px 10px;
}
.legend {
  right: 10px;
  bottom: 26px;
}
ul {
  display: flex;
  gap: 12px;
}
li {
  display: grid;
  justify-items: center;
  white-space: nowrap;
}
</style>
