<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed, nextTick, useId, useTemplateRef } from 'vue'
import type { Mode, RouteBadge } from '../../../../shared/answer'
import { describePrice, MODE_NAMES } from '../../../../shared/describeChange'
import type { FareDesign } from '../../../../shared/fares'
import RouteField from '../../../ui/RouteField.vue'
import { DEFAULT_ROW, withPrice, type PriceRow } from './priceRows'

/** `routes` are those that the design covers. */
const props = defineProps<{ rows: PriceRow[]; routes: RouteBadge[] }>()
const design = defineModel<FareDesign>({ required: true })
const chosen = defineModel<string>('chosen', { required: true })
const name = useId()
const list = useTemplateRef('list')

const isFree = (id: string): boolean => !props.rows.some((row) => row.id === id)
const modes = computed(() => {
  const present = [...new Set(props.routes.map(({ mode }) => mode))]
  return present.length > 1 ? present.filter((mode) => isFree(`mode:${mode}`)) : []
})

async function show(id: string): Promise<void> {
  chosen.value = id
  await nextTick()
  list.value?.querySelector<HTMLElement>(':checked')?.focus()
}

function addMode(mode: Mode): Promise<void> {
  const { byMode, price } = design.value
  design.value = { ...design.value, byMode: [...byMode, { mode, price }] }
  return show(`mode:${mode}`)
}

function addRoute({ key, mode }: RouteBadge): Promise<void> {
  const { byMode, byRoute } = design.value
  const { price } = byMode.find((each) => each.mode === mode) ?? design.value
  if (isFree(`route:${key}`)) design.value = { ...design.value, byRoute: [...byRoute, { route: key, price }] }
  return show(`route:${key}`)
}

function remove(id: string): Promise<void> {
  design.value = withPrice(design.value, id, null)
  return show(chosen.value === id ? DEFAULT_ROW : chosen.value)
}
</script>

<template>
  <div class="prices">
    <RouteField label="Give a route its own price" :routes @choose="addRoute" />
    <div v-if="modes.length > 0" class="modes small" role="group" aria-label="Give a mode its own price">
      <span class="field-label">Or a mode</span>
      <button v-for="mode in modes" :key="mode" class="button" @click="addMode(mode)">
        <Plus :size="12" />{{ MODE_NAMES[mode] }}
      </button>
    </div>
    <ul ref="list" aria-label="Prices">
      <li v-for="{ id, title, price } in rows" :key="id" class="choice" :class="{ chosen: id === chosen }">
        <label>
          <input v-model="chosen" class="cover" type="radio" :name :value="id" />
          <strong class="one-line">{{ title }}</strong>
          <span class="muted small">{{ describePrice(price, design.currency) }}</span>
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
    <p class="muted small">A route’s own price comes first, then its mode’s, then the default.</p>
  </div>
</template>

<style scoped>
.prices {
  display: flex;
  flex-direction: column;
  gap: 10px;
}
.modes {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 6px;
}
.modes .button {
  gap: 2px;
  min-height: 24px;
  padding: 0 7px 0 5px;
}
ul {
  min-height: 50px;
  margin: -3px;
  padding: 3px;
  overflow-y: auto;
}
</style>
