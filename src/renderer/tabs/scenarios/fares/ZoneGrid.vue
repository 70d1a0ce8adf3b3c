<script setup lang="ts">
import { computed, nextTick, ref, shallowReactive, useTemplateRef, watch } from 'vue'
import { ROW_HEIGHT, useRowWindow } from '../../../ui/useRowWindow'
import { AMOUNT_EXPECTED, parseAmount } from '../../../ui/amount'
import type { Zone, ZonePrice } from './design'
import { cellKey, cellsOf } from './zoneTable'

const LETTER_WIDTH = 7
const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
}

/** The price of each pair of zones, as a sheet: arrows move, and cells can be pasted. An empty amount clears a pair. */
const props = defineProps<{ zones: Zone[]; price: ZonePrice }>()
const emit = defineEmits<{ edit: [pairs: ZonePrice['pairs']] }>()
const scroller = useTemplateRef('scroller')
const rows = useRowWindow(scroller, () => props.zones.length)
const cells = computed(() => cellsOf(props.price.pairs))
const active = ref({ row: 0, column: 0 })
/** What cells hold that is not in the price: text being typed, or text that is no amount. */
const typed = shallowReactive(new Map<string, string>())
const faults = shallowReactive(new Map<string, string>())
const fault = computed(() => [...faults.values()].at(0))
const tabStop = computed(() => {
  const { row, column } = active.value
  return rows.visible.value.includes(row) && column < props.zones.length
    ? active.value
    : { row: rows.visible.value[0], column: 0 }
})
watch(
  () => props.zones.map(({ key }) => key).join(),
  () => (typed.clear(), faults.clear()),
)

/** Few zones get room for their names. */
const sizes = computed(() => {
  const wanted = Math.max(0, ...props.zones.map(({ name }) => name.length)) * LETTER_WIDTH + 16
  const width = (least: number, most: number): string => `${Math.max(least, Math.min(wanted, most))}px`
  return {
    '--row': `${ROW_HEIGHT}px`,
    '--rows': props.zones.length + 1,
    '--name': width(92, 170),
    '--cell': width(60, Math.floor(400 / props.zones.length)),
  }
})

const keyAt = (row: number, column: number): string => cellKey(props.zones[row].key, props.zones[column].key)
const nameAt = (row: number, column: number): string =>
  `${props.zones[row].name} to ${props.zones[column].name}`

/** Writes a block of texts from a cell on. What falls outside the grid is dropped. */
function write(top: number, left: number, block: string[][]): void {
  const edits = block.slice(0, props.zones.length - top).flatMap((line, down) =>
    line.slice(0, props.zones.length - left).flatMap((text, across) => {
      const [row, column] = [top + down, left + across]
      const key = keyAt(row, column)
      const amount = text.trim() === '' ? '' : parseAmount(text)
      if (amount === null) {
        typed.set(key, text)
        faults.set(key, `${nameAt(row, column)}: “${text}” is not a price. ${AMOUNT_EXPECTED}`)
        return []
      }
      typed.delete(key)
      faults.delete(key)
      return [{ from: props.zones[row].key, to: props.zones[column].key, amount }]
    }),
  )
  emit('edit', edits)
}

function commit(row: number, column: number): void {
  const text = typed.get(keyAt(row, column))
  if (text !== undefined) write(row, column, [[text]])
}

function paste(row: number, column: number, event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain').replace(/\r?\n$/, '') ?? ''
  if (!/[\t\n]/.test(text)) return
  event.preventDefault()
  const block = text.split(/\r?\n/).map((line) => line.split('\t'))
  write(row, column, block)
}

async function move(row: number, column: number, event: KeyboardEvent): Promise<void> {
  const by = MOVES[event.key]
  // Left and right move the caret within what is being typed.
  if (!by || (by[1] !== 0 && typed.has(keyAt(row, column)))) return
  event.preventDefault()
  commit(row, column)
  const within = (index: number): number => Math.max(0, Math.min(props.zones.length - 1, index))
  active.value = { row: within(row + by[0]), column: within(column + by[1]) }
  rows.reveal(active.value.row)
  await nextTick()
  const next = scroller.value?.querySelector<HTMLElement>('input[tabindex="0"]')
  next?.focus()
  next?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
}

function enter(row: number, column: number, event: FocusEvent): void {
  active.value = { row, column }
  ;(event.target as HTMLInputElement).select()
}
</script>

<template>
  <div ref="scroller" class="sheet small" :style="sizes">
    <div class="grid" role="grid" aria-label="Price by zone pair" :aria-rowcount="zones.length + 1">
      <div class="row head" role="row" aria-rowindex="1">
        <span class="name muted" role="columnheader">From ↓ to →</span>
        <span v-for="zone in zones" :key="zone.key" class="one-line" role="columnheader" :title="zone.name">
          {{ zone.name }}
        </span>
      </div>
      <div
        v-for="row in rows.visible.value"
        :key="row"
        class="row"
        role="row"
        :aria-rowindex="row + 2"
        :style="{ gridRow: row + 2 }"
      >
        <span class="name one-line" role="rowheader" :title="zones[row].name">{{ zones[row].name }}</span>
        <span
          v-for="(zone, column) in zones"
          :key="zone.key"
          role="gridcell"
          :class="{ same: row === column }"
        >
          <input
            :value="typed.get(keyAt(row, column)) ?? cells.get(keyAt(row, column))?.amount ?? ''"
            :placeholder="price.otherwise"
            :tabindex="row === tabStop.row && column === tabStop.column ? 0 : -1"
            :aria-label="nameAt(row, column)"
            :aria-invalid="faults.has(keyAt(row, column))"
            autocomplete="off"
            @focus="enter(row, column, $event)"
            @input="typed.set(keyAt(row, column), ($event.target as HTMLInputElement).value)"
            @blur="commit(row, column)"
            @paste="paste(row, column, $event)"
            @keydown="move(row, column, $event)"
          />
        </span>
      </div>
    </div>
  </div>
  <p v-if="fault" class="field-error" role="alert">{{ fault }}</p>
</template>

<style scoped>
.sheet {
  flex: 0 1 auto;
  align-self: flex-start;
  max-width: 100%;
  min-height: calc(min(var(--rows), 5) * var(--row));
  overflow: auto;
  border: 1px solid var(--line-strong);
  border-radius: 7px;
  scroll-padding: var(--row) 0 0 var(--name);
}
.grid {
  display: grid;
  grid-template-rows: repeat(var(--rows), var(--row));
  width: max-content;
}
.row {
  display: flex;
}
.row > span {
  width: var(--cell);
  border: solid var(--line);
  border-width: 0 1px 1px 0;
  line-height: calc(var(--row) - 1px);
}
.head,
.name {
  position: sticky;
  background: var(--sunken);
  font-weight: 500;
}
.head {
  z-index: 1;
  top: 0;
}
.head > span {
  padding: 0 6px;
  text-align: right;
}
.row > .name {
  left: 0;
  width: var(--name);
  padding: 0 8px;
  text-align: left;
}
.same {
  background: var(--accent-wash);
}
input {
  display: block;
  width: 100%;
  height: 100%;
  padding: 0 6px;
  font-variant-numeric: tabular-nums;
  outline-offset: -2px;
  text-align: right;
}
input::placeholder {
  font-style: italic;
  opacity: 0.7;
}
input[aria-invalid='true'] {
  background: var(--danger-wash);
  color: var(--danger);
  text-decoration: wavy underline;
}
</style>
