<script setup lang="ts">
import { computed, useId } from 'vue'
import type { Answer } from '../../../shared/answer'
import type { SidePoint } from '../../../charts/comparisonLayout'
import { SIDE_TITLES } from '../../../charts/comparisonWords'
import { whatMoved } from '../../../shared/comparison'
import { unitFormat } from '../../../shared/formatUnits'
import { compareTimes, OBJECTIVE_WORDS } from '../../../shared/objectives'
import RouteChain from '../../ui/RouteChain.vue'
import { shortCount } from './counts'
import SideMark from './SideMark.vue'

/** Every point of both sides, the best time first. A kept point stands for its journeys after. */
const props = defineProps<{ before: Answer; after: Answer; chosen: SidePoint | null }>()
const emit = defineEmits<{ choose: [point: SidePoint] }>()
const name = useId()

const rows = computed(() => {
  const { gained, lost, kept, sameUnits } = whatMoved(props.before, props.after)
  const all: (SidePoint & { fate: string; twin?: number })[] = [
    ...lost.map((point) => ({ side: 'before' as const, point, fate: 'Lost' })),
    ...gained.map((point) => ({ side: 'after' as const, point, fate: 'Gained' })),
    ...kept.map(({ before, after }) => ({
      side: 'after' as const,
      point: after,
      fate: 'Kept',
      twin: before,
    })),
  ]
  return all
    .map(({ side, point, fate, twin }) => {
      const own = props[side].points[point]
      const format = unitFormat(props[side])
      const counts = [...(twin === undefined ? [] : [props.before.points[twin]]), own].map(shortCount)
      return {
        ...own,
        at: { side, point },
        fate: sameUnits ? fate : SIDE_TITLES[side],
        texts: [format.pointTime(own.time), format.cost(own.cost), [...new Set(counts)].join(' → ')],
      }
    })
    .sort((a, b) => compareTimes(a.time, b.time, props.after.objective))
})
const isChosen = ({ side, point }: SidePoint): boolean =>
  props.chosen?.side === side && props.chosen.point === point
</script>

<template>
  <table class="figure-table" aria-label="Points">
    <thead>
      <tr>
        <th scope="col">Point</th>
        <th scope="col" class="routes">Routes</th>
        <th scope="col">
          {{ after.objective === 'fastest' ? 'Time' : OBJECTIVE_WORDS[after.objective].time }}
        </th>
        <th scope="col">{{ after.costUnit === 'money' ? 'Fare' : 'Cost' }}</th>
        <th scope="col">Journeys</th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="{ at, fate, texts, options } in rows"
        :key="`${at.side} ${at.point}`"
        :class="{ chosen: isChosen(at) }"
        @click="emit('choose', at)"
      >
        <th scope="row">
          <label>
            <input
              class="cover"
              type="radio"
              :name
              :checked="isChosen(at)"
              :aria-label="`${fate}: ${texts[0]}, ${texts[1]}`"
              @change="emit('choose', at)"
            />
            <SideMark :side="at.side" /> {{ fate }}
          </label>
        </th>
        <td class="routes">
          <RouteChain v-if="options.length > 0" :routes="options[0].routes" />
          <span v-if="options.length > 1" class="muted" title="And other options"> …</span>
        </td>
        <td v-for="(text, index) in texts" :key="index">{{ text }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.figure-table .routes {
  width: 100%;
  text-align: left;
  white-space: normal;
}
.routes :deep(.chip) {
  max-width: 76px;
}
label {
  position: relative;
  display: flex;
  align-items: center;
  gap: 5px;
}
tbody tr {
  cursor: pointer;
}
tbody tr:hover {
  background: var(--sunken);
}
tbody tr.chosen {
  background: var(--accent-wash);
  box-shadow:
    -5px 0 var(--accent-wash),
    -8px 0 var(--accent),
    6px 0 var(--accent-wash);
}
</style>
