<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed } from 'vue'
import {
  asPeriods,
  type Period,
  type Periods,
  periodsFault,
  periodsOf,
  WEEKDAY_NAMES,
  WEEKDAYS,
  weekdaysOf,
} from '../../../../shared/periods'
import HoursFields from './HoursFields.vue'

const HOUR = 3600

const props = defineProps<{ hours: Periods }>()
const emit = defineEmits<{ change: [periods: Periods] }>()
const periods = computed(() => periodsOf(props.hours))
const fault = computed(() => periodsFault(periods.value))

const set = (next: Period[]): void => emit('change', asPeriods(next))
const revise = (at: number, changes: Partial<Period>): void =>
  set(periods.value.with(at, { ...periods.value[at], ...changes }))

function toggle(at: number, day: number): void {
  const on = weekdaysOf(periods.value[at])
  const days = WEEKDAYS.filter((_, each) => on.includes(each) !== (each === day))
  revise(at, { days: days.length === WEEKDAYS.length ? undefined : days })
}

/** The same hours on the days that have no period yet, else the hours that follow. */
function add(): void {
  const last = periods.value[periods.value.length - 1]
  const days = WEEKDAYS.filter((_, day) => !periods.value.some((each) => weekdaysOf(each).includes(day)))
  const next =
    days.length > 0 ? { days } : { from: last.until, until: Math.min(last.until + 2 * HOUR, 48 * HOUR) }
  set([...periods.value, { ...last, ...next }])
}
</script>

<template>
  <div v-for="(period, at) in periods" :key="at" class="period" role="group" :aria-label="`Period ${at + 1}`">
    <HoursFields :hours="period" @change="revise(at, $event)" />
    <div class="days">
      <span v-if="periods.length > 1" class="muted small">Period {{ at + 1 }}</span>
      <button
        v-for="(name, day) in WEEKDAY_NAMES"
        :key="name"
        class="day small"
        :aria-label="name"
        :aria-pressed="weekdaysOf(period).includes(day)"
        @click="toggle(at, day)"
      >
        {{ name.slice(0, 3) }}
      </button>
      <button
        v-if="periods.length > 1"
        class="icon-button"
        :aria-label="`Remove period ${at + 1}`"
        @click="set(periods.toSpliced(at, 1))"
      >
        <X :size="14" />
      </button>
    </div>
  </div>
  <p v-if="fault" class="field-error" role="alert">{{ fault }}</p>
  <button class="link add" @click="add"><Plus :size="13" /> Add a period</button>
</template>

<style scoped>
.period {
  display: grid;
  gap: 5px;
}
.days {
  display: flex;
  align-items: center;
  gap: 3px;
  white-space: nowrap;
}
.day {
  flex: 1;
  height: 24px;
  border: 1px solid var(--line);
  border-radius: 5px;
  color: var(--muted);
  text-align: center;
  text-decoration: line-through;
}
.day[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--sunken);
  color: var(--text);
  font-weight: 500;
  text-decoration: none;
}
.icon-button {
  height: 24px;
}
.add {
  display: flex;
  align-items: center;
  align-self: start;
  gap: 3px;
}
</style>
