<script setup lang="ts">
import { computed } from 'vue'
import { formatAmountOf } from '../../../shared/format'
import { directionOf, wantedChoice } from '../../../shared/ridershipChoices'
import { type Table, useRidership } from './store'
import { unknownTripsInWords, useIds } from './useIds'

/** Says how a table is read and what it still needs, and opens its dialog. */
const props = defineProps<{ table: Table }>()
const store = useRidership()
const { found, failure } = useIds(() => ({ table: props.table.name, choices: props.table.choices }))

const need = computed(() => {
  const { name, sheets, choices } = props.table
  const wanted = wantedChoice(name, sheets, choices)
  if (wanted) return wanted.ask
  if (!found.value) return failure.value
  const { doubt, ids } = found.value
  if (doubt) return `${doubt} Say which are meant.`
  const unknown = ids.filter(({ match, line }) => !match && line !== null).length
  if (unknown === 0) return undefined
  return `${formatAmountOf(unknown, 'id')} ${unknown === 1 ? 'is' : 'are'} unknown, which leaves out ${unknownTripsInWords(found.value)}.`
})
const reading = computed(() => {
  const { sheets, choices } = props.table
  const sheet = sheets.find(({ name }) => name === choices.sheet) ?? sheets[0]
  const matched = choices.matches?.length ?? 0
  return [
    sheet.name,
    sheet.shape === 'square' ? `Origins in its ${directionOf(sheet, choices)}` : 'A row for each pair',
    matched > 0 && `${formatAmountOf(matched, 'id')} matched`,
  ]
    .filter(Boolean)
    .join(' · ')
})
</script>

<template>
  <div v-if="need" class="callout warning need">
    <p>{{ need }}</p>
    <button class="button" @click="store.editing = table.name">Set up the table…</button>
  </div>
  <p v-else class="muted small">
    {{ reading }} ·
    <button class="link small" @click="store.editing = table.name">Set up the table…</button>
  </p>
</template>

<style scoped>
.need {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
}
</style>
