<script setup lang="ts">
import { computed, ref, useId } from 'vue'
import type { Point } from '../../../shared/answer'
import { formatShortJourneyCount } from '../../../shared/format'
import { useSelection } from '../../parts/answer/selection'
import RouteSummary from './RouteSummary.vue'

/** More options than this are folded, to keep the journeys in view. */
const FEW = 3

const props = defineProps<{ point: Point }>()
const selection = useSelection()
const name = useId()
const unfolded = ref((selection.choice.option ?? 0) >= FEW)

const rows = computed(() => {
  const { options, count, moreOptions } = props.point
  const shown = unfolded.value || options.length <= FEW + 1 ? options : options.slice(0, FEW)
  const each = shown.map((option, index) => ({ ...option, index }))
  return options.length > 1 || moreOptions ? [{ routes: null, count, index: null }, ...each] : []
})
const folded = computed(() => props.point.options.length - (rows.value.length - 1))
</script>

<template>
  <div v-if="rows.length > 0" role="radiogroup" :aria-labelledby="name">
    <h4 :id="name" class="eyebrow">Options</h4>
    <label
      v-for="{ routes, count, index } in rows"
      :key="index ?? 'all'"
      :class="{ chosen: index === selection.choice.option }"
    >
      <input
        type="radio"
        :name
        :checked="index === selection.choice.option"
        @change="selection.chooseOption(index)"
      />
      <RouteSummary v-if="routes" :routes />
      <span v-else>All options</span>
      <span class="count muted small">{{ formatShortJourneyCount({ count, exact: point.exact }) }}</span>
    </label>
    <button v-if="folded > 0" class="link small more" @click="unfolded = true">
      Show {{ folded }} more options
    </button>
    <p v-else-if="point.moreOptions" class="muted small more">
      Smaller options are not listed here. Their journeys are under “All options”.
    </p>
  </div>
</template>

<style scoped>
h4 {
  margin-bottom: 2px;
}
label {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 4px 8px;
  border-radius: 6px;
  cursor: pointer;
}
label:hover,
.chosen {
  background: var(--sunken);
}
.count {
  flex: none;
  margin-left: auto;
}
.more {
  margin: 3px 0 0 29px;
}
</style>
