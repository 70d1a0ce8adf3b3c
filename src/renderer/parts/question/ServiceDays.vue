<script setup lang="ts">
import { parseDate, type DateValue } from '@internationalized/date'
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import {
  CalendarCell,
  CalendarCellTrigger,
  CalendarGrid,
  CalendarGridBody,
  CalendarGridHead,
  CalendarGridRow,
  CalendarHeadCell,
  CalendarHeading,
  CalendarNext,
  CalendarPrev,
  CalendarRoot,
} from 'reka-ui'
import { formatAmountOf, formatDate } from '../../../shared/format'
import type { ServiceCalendar } from '../../../shared/overview'

/** A month whose days each carry a bar as long as their share of the busiest day's runs. */
const props = defineProps<{ date: string; calendar: ServiceCalendar }>()
const emit = defineEmits<{ choose: [date: string] }>()

const { locale } = new Intl.DateTimeFormat().resolvedOptions()
const first = parseDate(props.calendar.first)
const last = first.add({ days: props.calendar.runs.length - 1 })
const busiest = props.calendar.runs.reduce((most, runs) => Math.max(most, runs), 1)
const chosen = parseDate(props.date)
const opening = chosen.compare(first) < 0 ? first : chosen.compare(last) > 0 ? last : chosen

const runsOn = (day: DateValue): number => props.calendar.runs[day.compare(first)] ?? 0
const service = (day: DateValue): string =>
  runsOn(day) > 0 ? formatAmountOf(runsOn(day), 'run') : 'No service'
</script>

<template>
  <CalendarRoot
    v-slot="{ grid, weekDays }"
    :model-value="opening === chosen ? chosen : undefined"
    :default-placeholder="opening"
    :min-value="first"
    :max-value="last"
    :locale
    calendar-label="Days of service"
    initial-focus
    prevent-deselect
    @update:model-value="(day) => day && emit('choose', day.toString())"
  >
    <div class="head">
      <CalendarPrev class="icon-button" aria-label="Previous month"><ChevronLeft :size="16" /></CalendarPrev>
      <CalendarHeading />
      <CalendarNext class="icon-button" aria-label="Next month"><ChevronRight :size="16" /></CalendarNext>
    </div>
    <CalendarGrid v-for="month in grid" :key="month.value.toString()">
      <CalendarGridHead>
        <CalendarGridRow>
          <CalendarHeadCell v-for="(name, index) in weekDays" :key="index" class="field-label">{{
            name
          }}</CalendarHeadCell>
        </CalendarGridRow>
      </CalendarGridHead>
      <CalendarGridBody>
        <CalendarGridRow v-for="(week, index) in month.rows" :key="index">
          <CalendarCell v-for="day in week" :key="day.toString()" :date="day">
            <CalendarCellTrigger
              :day
              :month="month.value"
              class="day"
              :class="{ idle: runsOn(day) === 0 }"
              :title="service(day)"
            >
              {{ day.day }}
              <span class="bar" :style="{ width: `${runsOn(day) && 3 + (17 * runsOn(day)) / busiest}px` }" />
            </CalendarCellTrigger>
          </CalendarCell>
        </CalendarGridRow>
      </CalendarGridBody>
    </CalendarGrid>
    <p class="muted small key">
      Bars show how much service each day has.<br />
      {{ formatDate(calendar.first) }} to {{ formatDate(last.toString()) }}
    </p>
  </CalendarRoot>
</template>

<style scoped>
.head {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin-bottom: 4px;
  font-weight: 600;
}
table {
  border-spacing: 0;
}
.day {
  display: grid;
  place-content: center;
  justify-items: center;
  width: 34px;
  height: 34px;
  border-radius: 6px;
  cursor: pointer;
}
.day:hover {
  background: var(--accent-wash);
}
.bar {
  height: 3px;
  border-radius: 2px;
  background: var(--accent);
}
.idle {
  color: var(--muted);
  text-decoration: line-through;
}
.day[data-disabled] {
  opacity: 0.5;
  pointer-events: none;
}
.day[data-outside-view] {
  visibility: hidden;
}
.day[data-selected] {
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}
.day[data-selected] .bar {
  background: var(--on-accent);
}
.key {
  margin-top: 6px;
  text-align: center;
}
</style>
