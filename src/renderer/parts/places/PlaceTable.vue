<script setup lang="ts">
import { ArrowDown, ArrowUp, Search } from '@lucide/vue'
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import type { Place } from '../../../shared/answer'
import { formatAmountOf } from '../../../shared/format'
import { ROW_HEIGHT, useRowWindow } from '../../ui/useRowWindow'
import { rowsOf, type Column, type Sorting } from './rows'

/** A sortable table of any length, since only the rows in view exist. Arrows move in it, and Enter opens a place. */
const props = withDefaults(
  defineProps<{
    label: string
    places: Pick<Place, 'name'>[]
    columns: Column[]
    initial: Sorting
    noun?: string
  }>(),
  { noun: 'place' },
)
const emit = defineEmits<{ open: [place: number] }>()
const pointed = defineModel<number | null>({ required: true })
const id = useId()

const filter = ref('')
const sorting = ref(props.initial)
const names = computed(() => props.places.map(({ name }) => name))
const rows = computed(() => rowsOf(names.value, props.columns, sorting.value, filter.value))
const prompt = computed(() => `Find ${/^[aeiou]/.test(props.noun) ? 'an' : 'a'} ${props.noun}`)
const heads = computed(() => [
  { title: props.noun[0].toUpperCase() + props.noun.slice(1), column: null },
  ...props.columns.map(({ title }, column) => ({ title, column })),
])
const { visible, page, reveal } = useRowWindow(useTemplateRef('grid'), () => rows.value.length)
const pointedRow = computed(() => (pointed.value === null ? -1 : rows.value.indexOf(pointed.value)))
watch([filter, sorting], () => reveal(0))

function sortBy(column: number | null): void {
  const again = sorting.value.column === column
  sorting.value = {
    column,
    descending: again ? !sorting.value.descending : column !== null && props.initial.descending,
  }
}

function onKey(event: KeyboardEvent): void {
  const moves: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: page.value,
    PageUp: -page.value,
  }
  if (event.currentTarget instanceof HTMLDivElement) Object.assign(moves, { Home: -Infinity, End: Infinity })
  if (rows.value.length === 0 || (event.key !== 'Enter' && !(event.key in moves))) return
  event.preventDefault()
  if (event.key === 'Enter') return emit('open', rows.value[Math.max(0, pointedRow.value)])
  const row = Math.max(0, Math.min(rows.value.length - 1, pointedRow.value + moves[event.key]))
  pointed.value = rows.value[row]
  reveal(row)
}
</script>

<template>
  <div class="places">
    <div class="input">
      <Search :size="14" class="muted" />
      <input
        v-model="filter"
        :aria-label="prompt"
        :placeholder="prompt"
        spellcheck="false"
        @keydown="onKey"
      />
      <span class="muted small" role="status">{{ formatAmountOf(rows.length, noun) }}</span>
    </div>
    <div
      ref="grid"
      class="grid figures"
      role="grid"
      tabindex="0"
      :aria-label="label"
      :aria-rowcount="rows.length + 1"
      :aria-activedescendant="visible.includes(pointedRow) ? `${id}-${pointed}` : undefined"
      :style="{ '--columns': columns.length, '--row': `${ROW_HEIGHT}px` }"
      @keydown.self="onKey"
    >
      <div class="row head" role="row" aria-rowindex="1">
        <span
          v-for="({ title, column }, index) in heads"
          :key="index"
          role="columnheader"
          :aria-sort="sorting.column !== column ? undefined : sorting.descending ? 'descending' : 'ascending'"
        >
          <button :title @click="sortBy(column)">
            <span class="one-line">{{ title }}</span>
            <component
              :is="sorting.descending ? ArrowDown : ArrowUp"
              v-if="sorting.column === column"
              :size="12"
            />
          </button>
        </span>
      </div>
      <div class="body" role="rowgroup" :style="{ height: `${rows.length * ROW_HEIGHT}px` }">
        <div
          v-for="row in visible"
          :id="`${id}-${rows[row]}`"
          :key="rows[row]"
          class="row"
          role="row"
          :aria-rowindex="row + 2"
          :aria-selected="row === pointedRow"
          :style="{ top: `${row * ROW_HEIGHT}px` }"
          @mousemove="pointed = rows[row]"
          @click="emit('open', rows[row])"
        >
          <span role="rowheader" class="one-line" :title="names[rows[row]]">{{ names[rows[row]] }}</span>
          <span
            v-for="(column, index) in columns"
            :key="index"
            role="gridcell"
            class="one-line"
            :title="column.text(rows[row])"
            >{{ column.text(rows[row]) }}</span
          >
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.places {
  display: flex;
  flex: 1 0 170px;
  flex-direction: column;
  gap: 4px;
  min-height: 0;
}
.input {
  flex: none;
  height: 30px;
  margin: 0 16px;
}
.grid {
  flex: 1 1 0;
  overflow-y: scroll;
  outline-offset: -2px;
}
.body {
  position: relative;
}
.row {
  position: absolute;
  display: grid;
  grid-template-columns: minmax(0, 1fr) repeat(var(--columns), minmax(0, calc(104px - var(--columns) * 9px)));
  gap: 6px;
  width: 100%;
  height: var(--row);
  padding: 0 10px 0 16px;
  line-height: var(--row);
  cursor: pointer;
}
.row > :not(:first-child) {
  justify-content: end;
  text-align: right;
}
.row[aria-selected='true'] {
  background: var(--accent-wash);
  box-shadow: inset 2px 0 var(--accent);
}
.head {
  position: sticky;
  z-index: 1;
  top: 0;
  background: var(--surface);
  box-shadow: 0 1px var(--line);
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
}
.head > span,
button {
  display: flex;
  align-items: center;
  gap: 2px;
  min-width: 0;
  outline-offset: -2px;
}
[aria-sort] {
  color: var(--text);
}
</style>
