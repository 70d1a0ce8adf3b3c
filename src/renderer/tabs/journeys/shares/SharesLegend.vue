<script setup lang="ts">
import { computed, ref } from 'vue'
import { formatShare, formatShortJourneyCount } from '../../../../shared/format'
import { tipPosition } from '../../../map/tipPosition'
import { useSelection } from '../../../parts/answer/selection'
import SharesDialog from './SharesDialog.vue'
import { useShares } from './store'
import { linkWidth, stopRadius } from './used'
import UsedName from './UsedName.vue'

const STEPS = [0.1, 0.5, 1]
const MOST_IN_TIP = 4

const shares = useShares()
const selection = useSelection()
const listing = ref(false)

const covered = computed(() => {
  const journeys = formatShortJourneyCount({ count: selection.total?.count ?? '0', exact: true })
  return selection.total?.exact
    ? `Of this ${selection.choice.option === null ? 'point' : 'option'}’s ${journeys}`
    : `Of only the ${journeys} found`
})
</script>

<template>
  <div class="legend floating small" role="group" aria-label="Shares">
    <button class="switch" role="switch" :aria-checked="shares.shown" @click="shares.show(!shares.shown)">
      <span class="toggle" /> Shares of journeys
    </button>
    <template v-if="shares.shown">
      <p class="muted" role="status">{{ shares.current ? covered : 'Counting…' }}</p>
      <ul>
        <li v-for="share in STEPS" :key="share">
          <svg width="46" height="18" aria-hidden="true">
            <path d="M0 9h36" :stroke-width="linkWidth(share)" />
            <circle cx="36" cy="9" :r="stopRadius(share) - 1" />
          </svg>
          {{ formatShare(share) }}
        </li>
      </ul>
      <button class="link" :disabled="!shares.current" @click="listing = true">Show as a table</button>
    </template>
    <SharesDialog
      v-if="listing && shares.current"
      :shares="shares.current"
      :covered
      @close="listing = false"
    />
  </div>
  <div
    v-if="shares.hovered"
    class="tip floating"
    role="tooltip"
    :style="tipPosition(shares.hovered.pixel, shares.hovered.size)"
  >
    <div v-for="(used, index) in shares.hovered.used.slice(0, MOST_IN_TIP)" :key="index">
      <UsedName :used />
      <p class="small">
        <strong>{{ formatShare(used.share) }}</strong>
        · {{ formatShortJourneyCount({ count: used.count, exact: true }) }}
        <template v-if="!shares.current?.exact">of those found</template>
      </p>
    </div>
    <p v-if="shares.hovered.used.length > MOST_IN_TIP" class="muted small">
      and {{ shares.hovered.used.length - MOST_IN_TIP }} more
    </p>
  </div>
</template>

<style scoped>
.legend {
  position: absolute;
  right: 10px;
  bottom: 26px;
  display: grid;
  justify-items: start;
  gap: 4px;
  max-width: 240px;
  padding: 6px 10px 6px 7px;
  pointer-events: auto;
}
ul {
  display: flex;
  gap: 12px;
}
li {
  display: grid;
  justify-items: center;
}
path {
  stroke: var(--muted);
}
circle {
  fill: var(--surface);
  stroke: var(--text);
  stroke-width: 2;
}
.tip {
  position: absolute;
  display: grid;
  gap: 6px;
  max-width: min(280px, 46%);
  padding: 6px 10px;
}
</style>
