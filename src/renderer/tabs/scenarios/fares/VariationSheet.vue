<script setup lang="ts">
import { computed } from 'vue'
import type { ChangeContext } from '../../../../shared/api/scenario'
import { describePrice } from '../../../../shared/describeChange'
import { clockEnds } from '../../../../shared/describeVariations'
import type { FareDesign, Period, Variation } from '../../../../shared/fares'
import { WEEKDAY_NAMES } from '../../../../shared/periods'
import { call } from '../../../state/host/client'
import { useLiveResult } from '../../../state/useLiveResult'
import AmountField from '../../../ui/AmountField.vue'
import NumberField from '../../../ui/NumberField.vue'
import ParsedField from '../../../ui/ParsedField.vue'
import SelectField from '../../../ui/SelectField.vue'
import NameField from './NameField.vue'
import { priceRows } from './priceRows'
import {
  parseHours,
  type Sheet,
  variationOn,
  withCategory,
  withListOn,
  withPeriod,
  withVariationOn,
} from './sheets'

type Way = 'same' | 'full' | 'less' | 'more' | 'surcharge' | 'prices'

/** A period or a rider category, and how its prices differ. `sound` is the design as it would be applied, if it can be. */
const props = defineProps<{
  sheet: Extract<Sheet, { index: number }>
  sound: FareDesign | null
  context: ChangeContext
}>()
const emit = defineEmits<{ turn: [sheet: Sheet] }>()
const design = defineModel<FareDesign>({ required: true })

const periods = computed(() => design.value.periods ?? [])
const period = computed(() => (props.sheet.kind === 'period' ? periods.value[props.sheet.index] : undefined))
const within = computed(() => (props.sheet.kind === 'category' ? props.sheet.period : undefined))
const fare = computed(() => variationOn(design.value, props.sheet))
const way = computed((): Way => {
  if (fare.value?.kind !== 'percent') return fare.value?.kind ?? 'same'
  return fare.value.percent === 0 ? 'full' : fare.value.percent < 0 ? 'less' : 'more'
})
const ways = computed((): { value: Way; label: string }[] => [
  ...(within.value === undefined ? [] : [{ value: 'same' as const, label: 'As at other times' }]),
  { value: 'full', label: 'The full fare' },
  { value: 'less', label: 'A percentage less' },
  { value: 'more', label: 'A percentage more' },
  { value: 'surcharge', label: 'An amount more' },
  { value: 'prices', label: 'Its own prices' },
])

const result = useLiveResult(
  () => {
    if (!props.sound || way.value === 'prices') return null
    const category = period.value ? undefined : design.value.categories?.[props.sheet.index].name
    return { design: props.sound, period: period.value?.name ?? within.value, category }
  },
  (input, task) => call('fares.prices', input, task),
  () => true,
)
const rows = computed(() => (result.shown ? priceRows(result.shown.result, props.context) : []))

const setFare = (changed: Variation | undefined): void =>
  void (design.value = withVariationOn(design.value, props.sheet, changed))
const setPeriod = (changes: Partial<Period>): void =>
  void (design.value = withPeriod(design.value, props.sheet.index, changes))

/** So that a look at another way loses no prices. */
const tried = new Map<Way, Variation | undefined>([
  ['full', { kind: 'percent', percent: 0 }],
  ['less', { kind: 'percent', percent: -50 }],
  ['more', { kind: 'percent', percent: 25 }],
  ['surcharge', { kind: 'surcharge', amount: '0.50' }],
])

/** Its own prices start from those that it had. */
function chooseWay(chosen: Way): void {
  tried.set(way.value, fare.value)
  if (chosen !== 'prices' || tried.has(chosen)) return setFare(tried.get(chosen))
  design.value = withListOn(
    design.value,
    props.sheet,
    (!result.isStale && result.shown?.result) || design.value,
  )
}

function toggle(days: number[], day: number): void {
  setPeriod({ days: days.includes(day) ? days.filter((each) => each !== day) : [...days, day].sort() })
}
</script>

<template>
  <div class="variation" role="group" :aria-label="period ? 'The period' : 'The rider category'">
    <div v-if="period" class="row">
      <NameField
        label="Name of the period"
        :among="periods"
        :index="sheet.index"
        @change="setPeriod({ name: $event })"
      />
      <ParsedField
        label="Boarding between"
        :value="period.hours"
        :format="(hours) => hours.map((span) => clockEnds(span).join('–')).join(', ')"
        :parse="parseHours"
        expected="Enter hours such as 6:00-9:00, 15:00-18:00."
        @change="setPeriod({ hours: $event })"
      />
      <div class="field" role="group" aria-label="Days">
        <span class="field-label">On</span>
        <div class="days small">
          <label
            v-for="(name, day) in WEEKDAY_NAMES"
            :key="name"
            :class="{ chosen: period.days.includes(day) }"
          >
            <input
              class="cover"
              type="checkbox"
              :aria-label="name"
              :checked="period.days.includes(day)"
              @change="toggle(period.days, day)"
            />
            {{ name.slice(0, 2) }}
          </label>
        </div>
      </div>
    </div>
    <div v-else class="row">
      <NameField
        label="Name of the category"
        :among="design.categories ?? []"
        :index="sheet.index"
        @change="design = withCategory(design, sheet.index, { name: $event })"
      />
      <SelectField
        v-if="periods.length > 0"
        label="Show its fare"
        :value="within"
        :choices="[
          { value: undefined, label: 'In general' },
          ...periods.map(({ name }) => ({ value: name, label: `In ${name}` })),
        ]"
        @change="emit('turn', { kind: 'category', index: sheet.index, period: $event })"
      />
    </div>
    <div class="row">
      <SelectField label="A ride costs" :value="way" :choices="ways" @change="chooseWay" />
      <AmountField
        v-if="fare?.kind === 'surcharge'"
        label="More by"
        :value="fare.amount"
        :currency="design.currency"
        @change="setFare({ kind: 'surcharge', amount: $event })"
      />
      <NumberField
        v-else-if="fare?.kind === 'percent' && way !== 'full'"
        :label="way === 'less' ? 'Less by' : 'More by'"
        unit="%"
        :value="Math.abs(fare.percent)"
        :min="0"
        :max="way === 'less' ? 100 : 1000"
        :step="5"
        @change="setFare({ kind: 'percent', percent: way === 'less' ? 0 - $event : $event })"
      />
    </div>
    <template v-if="way !== 'prices'">
      <dl v-if="rows.length > 0" :class="{ muted: result.isStale }" aria-label="The prices that result">
        <template v-for="{ id, title, price } in rows" :key="id">
          <dt class="one-line">{{ title }}</dt>
          <dd>{{ describePrice(price, design.currency) }}</dd>
        </template>
      </dl>
      <p class="muted small">
        {{
          period
            ? 'A ride is priced by the time at which it is boarded, and a through ticket by its first boarding. In the Impact tab, give a value of time: with none, riders wait for a lower price however long that takes.'
            : 'Choose it as the rider category of a question, or name it in a row of a ridership table. A percentage also applies to the cap and to an amount off transfers.'
        }}
      </p>
    </template>
  </div>
</template>

<style scoped>
.variation {
  display: grid;
  grid-auto-rows: max-content;
  gap: 10px;
}
.row,
dl {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-items: start;
  gap: 10px;
}
dl {
  row-gap: 4px;
  margin: 0;
  padding-top: 10px;
  border-top: 1px solid var(--line);
}
dd {
  grid-column: span 2;
  margin: 0;
}
.days {
  display: flex;
  gap: 3px;
}
.days label {
  position: relative;
  display: grid;
  flex: 1;
  place-items: center;
  height: 34px;
  border: 1px solid var(--line);
  border-radius: 7px;
  color: var(--muted);
}
.days .chosen {
  border-color: var(--accent);
  background: var(--accent-wash);
  color: inherit;
  font-weight: 600;
}
</style>
