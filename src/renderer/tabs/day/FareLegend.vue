<script setup lang="ts">
import { computed } from 'vue'
import type { Profile } from '../../../shared/analysis'
import { travelFormat } from '../../../charts/placeMaps'
import { formatServiceTime } from '../../../shared/format'
import { useDay } from './store'

/** Names the lines, shows and hides them, and gives their values at `minute`. */
const props = defineProps<{ profile: Profile; colors: string[]; minute: number; times: (number | null)[] }>()
const day = useDay()
const format = computed(() => travelFormat(props.profile))

const write = (time: number | null): string => (time === null ? 'None' : format.value.roughPointTime(time))

function toggle(cost: string): void {
  const { hidden } = day.inputs
  day.change({ hidden: hidden.includes(cost) ? hidden.filter((each) => each !== cost) : [...hidden, cost] })
}
</script>

<template>
  <div class="legend small figures" role="group" aria-label="Lines">
    <p class="muted">
      Ready at <strong>{{ formatServiceTime(minute) }}</strong>, for at most
    </p>
    <label v-for="({ cost }, fare) in profile.fares" :key="cost">
      <input
        type="checkbox"
        :checked="!day.inputs.hidden.includes(cost)"
        :style="{ accentColor: colors[fare] }"
        @change="toggle(cost)"
      />
      {{ format.cost(cost) }}
      <strong>{{ write(times[fare]) }}</strong>
    </label>
  </div>
</template>

<style scoped>
.legend {
  display: grid;
  grid-template-columns: repeat(
    auto-fill,
    minmax(v-bind("profile.costUnit === 'money' ? '132px' : '170px'"), 1fr)
  );
  gap: 2px 8px;
  padding: 0 16px 10px;
}
p {
  grid-column: 1 / -1;
}
strong {
  color: var(--text);
}
label {
  display: flex;
  align-items: center;
  gap: 5px;
  white-space: nowrap;
  cursor: pointer;
}
</style>
