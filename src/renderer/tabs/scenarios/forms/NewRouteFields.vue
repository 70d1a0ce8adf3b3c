<script setup lang="ts">
import { computed, useId } from 'vue'
import type { Mode } from '../../../../shared/answer'
import type { ChangeContext } from '../../../../shared/api/scenario'
import { MODE_NAMES } from '../../../../shared/describeChange'
import type { NetworkMap } from '../../../../shared/overview'
import NumberField from '../../../ui/NumberField.vue'
import ParsedField from '../../../ui/ParsedField.vue'
import { routeTitle } from '../../../ui/routeTitle'
import SelectField from '../../../ui/SelectField.vue'
import { fareModelFor } from '../drafts'
import type { ChangeOf } from '../kinds'
import HoursFields from './HoursFields.vue'
import RouteStops from './RouteStops.vue'

type NewRoute = ChangeOf<'add-route'>

const MODES = (Object.keys(MODE_NAMES) as Mode[]).map((value) => ({ value, label: MODE_NAMES[value] }))

const props = defineProps<{ route: NewRoute; context: ChangeContext; network: NetworkMap }>()
const emit = defineEmits<{ change: [changes: Partial<NewRoute>] }>()
const id = useId()
const models = computed(() => {
  const { pricedLike } = props.route
  const offered = props.context.routes.filter(({ key, unpriced }) => !unpriced || key === pricedLike)
  const isGone = pricedLike !== null && !offered.some(({ key }) => key === pricedLike)
  return [
    { value: null, label: 'No route: only fares that name none' },
    ...(isGone ? [{ value: pricedLike, label: 'A route with no service' }] : []),
    ...offered.map((route) => ({ value: route.key, label: routeTitle(route) })),
  ]
})

const parseName = (text: string): string | null => (text.trim().length <= 200 && text.trim()) || null

/** The fares follow the mode, unless the user chose them. */
function chooseMode(mode: Mode): void {
  const { route, context } = props
  const follows = route.pricedLike === fareModelFor(route.mode, context)
  emit('change', { mode, pricedLike: follows ? fareModelFor(mode, context) : route.pricedLike })
}
</script>

<template>
  <RouteStops :route :network @change="emit('change', { stops: $event })" />
  <div class="side-by-side">
    <ParsedField
      label="Name"
      :value="route.name"
      :format="String"
      :parse="parseName"
      expected="Enter a short name."
      @change="emit('change', { name: $event })"
    />
    <SelectField label="Mode" :value="route.mode" :choices="MODES" @change="chooseMode" />
    <div class="field">
      <label :for="id" class="field-label">Colour</label>
      <div class="input">
        <input
          :id
          type="color"
          :value="route.color"
          @input="emit('change', { color: ($event.target as HTMLInputElement).value })"
        />
      </div>
    </div>
  </div>
  <div class="side-by-side">
    <NumberField
      label="Speed"
      unit="km/h"
      title="In straight lines from stop to stop"
      :value="route.speed"
      :min="1"
      :max="600"
      :step="1"
      @change="emit('change', { speed: $event })"
    />
    <NumberField
      label="Dwell at each stop"
      unit="s"
      whole
      :value="route.dwell"
      :min="0"
      :max="3600"
      :step="5"
      @change="emit('change', { dwell: $event })"
    />
    <label class="check">
      <input
        type="checkbox"
        :checked="route.bothWays"
        @change="emit('change', { bothWays: !route.bothWays })"
      />
      Both ways
    </label>
  </div>
  <HoursFields :hours="route" @change="emit('change', $event)" />
  <SelectField
    v-if="models.length > 1"
    label="Shares the fares of"
    :value="route.pricedLike"
    :choices="models"
    @change="emit('change', { pricedLike: $event })"
  />
</template>

<style scoped>
.check {
  align-self: start;
  margin-top: 28px;
}
input[type='color'] {
  height: 22px;
  cursor: pointer;
}
</style>
