<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed, nextTick, useId, useTemplateRef } from 'vue'
import type { Mode, RouteBadge } from '../../../../shared/answer'
import type { ChangeContext } from '../../../../shared/api/scenario'
import { describePrice, MODE_NAMES } from '../../../../shared/describeChange'
import type { PriceList } from '../../../../shared/fares'
import RouteField from '../../../ui/RouteField.vue'
import SelectField from '../../../ui/SelectField.vue'
import { DEFAULT_ROW, withPrice, type PriceRow } from './priceRows'

/** `routes` are those that the design covers. */
const props = defineProps<{
  rows: PriceRow[]
  routes: RouteBadge[]
  agencies: ChangeContext['agencies']
  currency: string
}>()
const prices = defineModel<PriceList>({ required: true })
const chosen = defineModel<string>('chosen', { required: true })
const name = useId()
const list = useTemplateRef('list')

const isFree = (id: string): boolean => !props.rows.some((row) => row.id === id)
const modes = computed(() => {
  const present = [...new Set(props.routes.map(({ mode }) => mode))]
  return present.length > 1 ? present.filter((mode) => isFree(`mode:${mode}`)) : []
})

const present = computed(() => {
  const covered = new Set(props.routes.map(({ key }) => key))
  return props.agencies.filter(({ routes }) => routes.some((key) => covered.has(key)))
})
const freeAgencies = computed(() =>
  present.value.length > 1 ? present.value.filter(({ key }) => isFree(`agency:${key}`)) : [],
)

async function show(id: string): Promise<void> {
  chosen.value = id
  await nextTick()
  list.value?.querySelector<HTMLElement>(':checked')?.focus()
}

function addMode(mode: Mode): Promise<void> {
  const { byMode, price } = prices.value
  prices.value = { ...prices.value, byMode: [...byMode, { mode, price }] }
  return show(`mode:${mode}`)
}

/** It starts from what the agency's first route costs by its mode. */
function addAgency(agency: string): Promise<void> {
  const { byMode, byAgency = [] } = prices.value
  const keys = props.agencies.find(({ key }) => key === agency)?.routes
  const first = props.routes.find(({ key }) => keys?.includes(key))
  const { price } = byMode.find(({ mode }) => mode === first?.mode) ?? prices.value
  prices.value = { ...prices.value, byAgency: [...byAgency, { agency, price }] }
  return show(`agency:${agency}`)
}

function addRoute({ key, mode }: RouteBadge): Promise<void> {
  const { byMode, byAgency, byRoute } = prices.value
  const own = props.agencies.find(({ routes }) => routes.includes(key))?.key
  const { price } =
    byAgency?.find(({ agency }) => agency === own) ??
    byMode.find((each) => each.mode === mode) ??
    prices.value
  if (isFree(`route:${key}`)) prices.value = { ...prices.value, byRoute: [...byRoute, { route: key, price }] }
  return show(`route:${key}`)
}

function remove(id: string): Promise<void> {
  prices.value = withPrice(prices.value, id, null)
  return show(chosen.value === id ? DEFAULT_ROW : chosen.value)
}
</script>

<template>
  <div class="prices">
    <RouteField label="Give a route its own price" :routes @choose="addRoute" />
    <div v-if="modes.length > 0" class="adders small" role="group" aria-label="Give a mode its own price">
      <span class="field-label">Or a mode</span>
      <button v-for="mode in modes" :key="mode" class="button" @click="addMode(mode)">
        <Plus :size="12" />{{ MODE_NAMES[mode] }}
      </button>
    </div>
    <SelectField
      v-if="freeAgencies.length > 0"
      :key="freeAgencies.length"
      label="Or an agency"
      value=""
      :choices="[
        { value: '', label: 'Choose one' },
        ...freeAgencies.map(({ key, name }) => ({ value: key, label: name })),
      ]"
      @change="addAgency"
    />
    <ul ref="list" aria-label="Prices">
      <li v-for="{ id, title, price } in rows" :key="id" class="choice" :class="{ chosen: id === chosen }">
        <label>
          <input v-model="chosen" class="cover" type="radio" :name :value="id" />
          <strong class="one-line">{{ title }}</strong>
          <span class="muted small">{{ describePrice(price, currency) }}</span>
        </label>
        <button
          v-if="id !== DEFAULT_ROW"
          class="icon-button"
          :aria-label="`Remove the price of ${title}`"
          title="Remove this price"
          @click="remove(id)"
        >
          <X :size="14" />
        </button>
      </li>
    </ul>
    <p class="muted small">
      A route’s own price comes first, then {{ present.length > 1 ? 'its agency’s, ' : '' }}its mode’s, then
      the default.
    </p>
  </div>
</template>

<style scoped>
.prices {
  display: flex;
  flex-direction: column;
  gap: 10px;
}
ul {
  min-height: 50px;
  margin: -3px;
  padding: 3px;
  overflow-y: auto;
}
</style>
