<script setup lang="ts">
import { ChevronRight, Plus, X } from '@lucide/vue'
import { computed, useId } from 'vue'
import { describeTimes, describeVariation, type PriceWords } from '../../../../shared/describeVariations'
import { type FareDesign, MOST_VARIATIONS } from '../../../../shared/fares'
import { newPeriod, type Sheet, unusedName, USUAL, withCategory, withPeriod } from './sheets'

interface Row {
  sheet: Sheet
  title: string
  detail: string
  without?: () => FareDesign
}

/** A design's periods, rider categories and passes. It stays folded until the design has one. */
const props = defineProps<{ words: PriceWords }>()
const design = defineModel<FareDesign>({ required: true })
const sheet = defineModel<Sheet>('sheet', { required: true })
const name = useId()

const rows = computed((): Row[] => {
  const { periods = [], categories = [], passes = [] } = design.value
  const ofPasses: Row = {
    sheet: { kind: 'passes' },
    title: 'Passes and caps',
    detail: passes.map(({ amount }) => props.words.money(amount)).join(', '),
    without: () => ({ ...design.value, passes: [] }),
  }
  return [
    { sheet: USUAL, title: 'Full fare', detail: periods.length > 0 ? 'At all other times' : 'At all times' },
    ...periods.map((period, index): Row => ({
      sheet: { kind: 'period', index },
      title: period.name,
      detail: describeTimes(period),
      without: () => withPeriod(design.value, index, null),
    })),
    ...categories.map((category, index): Row => ({
      sheet: { kind: 'category', index },
      title: category.name,
      detail: `Riders pay ${describeVariation(category.fare, props.words)}${category.byPeriod?.length ? ', not always' : ''}`,
      without: () => withCategory(design.value, index, null),
    })),
    ...(passes.length > 0 || sheet.value.kind === 'passes' ? [ofPasses] : []),
  ]
})
const startsOpen = rows.value.length > 1
const idOf = (each: Sheet): string => `${each.kind} ${'index' in each ? each.index : ''}`

function show(changed: FareDesign, shown: Sheet): void {
  design.value = changed
  sheet.value = shown
}

function addPeriod(): void {
  const { periods = [] } = design.value
  show(
    { ...design.value, periods: [...periods, newPeriod(periods)] },
    { kind: 'period', index: periods.length },
  )
}

function addCategory(): void {
  const { categories = [] } = design.value
  const category = {
    name: unusedName(categories, 'Reduced'),
    fare: { kind: 'percent', percent: -50 } as const,
  }
  show(
    { ...design.value, categories: [...categories, category] },
    { kind: 'category', index: categories.length },
  )
}
</script>

<template>
  <details class="fold" :open="startsOpen">
    <summary><ChevronRight :size="16" /><strong>Times, riders and passes</strong></summary>
    <ul v-if="rows.length > 1" aria-label="Parts of the fares">
      <li
        v-for="row in rows"
        :key="idOf(row.sheet)"
        class="choice"
        :class="{ chosen: idOf(row.sheet) === idOf(sheet) }"
      >
        <label :title="row.detail">
          <input
            class="cover"
            type="radio"
            :name
            :checked="idOf(row.sheet) === idOf(sheet)"
            @change="sheet = row.sheet"
          />
          <strong class="one-line">{{ row.title }}</strong>
          <span class="muted small one-line">{{ row.detail }}</span>
        </label>
        <button
          v-if="row.without"
          class="icon-button"
          :aria-label="`Remove ${row.title}`"
          title="Remove"
          @click="show(row.without(), USUAL)"
        >
          <X :size="14" />
        </button>
      </li>
    </ul>
    <div class="adders small">
      <button
        class="button"
        aria-label="Add a period"
        :disabled="design.periods?.length === MOST_VARIATIONS"
        @click="addPeriod"
      >
        <Plus :size="12" />Period
      </button>
      <button
        class="button"
        aria-label="Add a rider category"
        :disabled="design.categories?.length === MOST_VARIATIONS"
        @click="addCategory"
      >
        <Plus :size="12" />Rider category
      </button>
      <button
        v-if="rows.at(-1)?.sheet.kind !== 'passes'"
        class="button"
        aria-label="Add passes"
        @click="sheet = { kind: 'passes' }"
      >
        <Plus :size="12" />Passes
      </button>
    </div>
  </details>
</template>

<style scoped>
ul,
.adders {
  margin-top: 6px;
}
</style>
