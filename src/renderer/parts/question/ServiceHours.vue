<script setup lang="ts">
import { computed } from 'vue'
import { formatAmountOf, formatServiceTime } from '../../../shared/format'
import { DEFAULT_ARRIVAL } from '../../../shared/objectives'
import { call } from '../../state/host/client'
import { useQuestion } from '../../state/question'
import { useLiveResult } from '../../state/useLiveResult'

const HOUR = 3600
/** More feeds than this share one row. */
const MOST_ROWS = 4

const props = defineProps<{ hasWindow: boolean; arrives: boolean }>()
const question = useQuestion()
const service = useLiveResult(
  () => {
    const { date, scenario, feeds } = question.settings
    return { date, scenario, feeds }
  },
  (asked, task) => call('service.hours', asked, task),
  () => true,
)

const rows = computed(() => {
  const feeds = service.shown?.result ?? []
  const together = (hour: number): number => feeds.reduce((sum, { runs }) => sum + runs[hour], 0)
  const shown =
    feeds.length > MOST_ROWS
      ? [{ feed: 'All feeds', runs: feeds[0].runs.map((_, hour) => together(hour)) }]
      : feeds
  return shown.map((row) => ({ ...row, most: Math.max(1, ...row.runs) }))
})
const summary = computed(() =>
  rows.value
    .map(({ feed, runs, most }) => {
      const [first, end] = [runs.findIndex(Boolean), runs.findLastIndex(Boolean) + 1]
      if (first < 0) return `${feed} runs only after midnight`
      return `${feed} runs from ${clock(first)} to ${clock(end)}, and most at ${clock(runs.indexOf(most))}`
    })
    .join('; '),
)

const clock = (hour: number): string => formatServiceTime(hour * HOUR)

function isAsked(hour: number): boolean {
  const { depart = 0, window = 0, arrive = DEFAULT_ARRIVAL } = question.settings
  if (props.arrives) return hour * HOUR < arrive && (hour + 1) * HOUR >= arrive
  const end = depart + Math.max(1, props.hasWindow ? window * 60 : 0)
  return hour * HOUR < end && (hour + 1) * HOUR > depart
}
</script>

<template>
  <div v-if="rows.length > 0" class="hours muted" role="img" :aria-label="`Service by hour: ${summary}`">
    <template v-for="{ feed, runs, most } in rows" :key="feed">
      <span v-if="(service.shown?.result.length ?? 0) > 1" class="one-line">{{ feed }}</span>
      <div class="bars">
        <span
          v-for="(count, hour) in runs"
          :key="hour"
          :class="{ asked: isAsked(hour) }"
          :title="`${clock(hour)}: ${formatAmountOf(count, 'run')} under way`"
          @click="question.change(arrives ? { arrive: (hour + 1) * HOUR } : { depart: hour * HOUR })"
        >
          <i v-if="count > 0" :style="{ height: `${(100 * count) / most}%` }" />
        </span>
      </div>
    </template>
    <div class="axis figures">
      <span v-for="hour in [0, 6, 12, 18]" :key="hour">{{ clock(hour) }}</span>
    </div>
  </div>
</template>

<style scoped>
.hours {
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr);
  gap: 1px;
  margin-top: -4px;
  font-size: 10.5px;
  line-height: 1.3;
}
.bars {
  display: flex;
  gap: 1px;
  height: 16px;
  border-bottom: 1px solid var(--line-strong);
}
.bars span {
  display: flex;
  flex: 1;
  align-items: flex-end;
  cursor: pointer;
}
.bars span:hover,
.asked {
  background: var(--accent-wash);
}
.asked {
  box-shadow: 0 2px var(--accent);
}
i {
  flex: 1;
  min-height: 1px;
  background: var(--line-strong);
}
.asked i {
  background: var(--accent);
}
.axis {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
}
.axis span {
  padding-left: 2px;
  border-left: 1px solid var(--line-strong);
}
</style>
