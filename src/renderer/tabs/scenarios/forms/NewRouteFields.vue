<script setup lang="ts">
import { computed, useId } from 'vue'
import type { Mode } from '../../../../shared/answer'
import type { ChangeContext } from '../../../../shared/api/scenario'
import { MODE_NAMES } from '../../../../shared/describeChange'
import type { NetworkMap } from '../../../../shared/overview'
import { hasStreets } from '../../../state/streetNames'
import ParsedField from '../../../ui/ParsedField.vue'
import RouteField from '../../../ui/RouteField.vue'
import SelectField from '../../../ui/SelectField.vue'
import { fareModelFor, parseName } from '../drafts'
import { useDrawing } from '../drawing'
import type { ChangeOf } from '../kinds'
import LineFields from './LineFields.vue'
import PeriodFields from './PeriodFields.vue'

type NewRoute = ChangeOf<'add-route'>

const MODES = (Object.keys(MODE_NAMES) as Mode[]).map((value) => ({ value, label: MODE_NAMES[value] }))

const props = defineProps<{ route: NewRoute; context: ChangeContext; network: NetworkMap }>()
const emit = defineEmits<{ change: [changes: Partial<NewRoute>] }>()
const id = useId()
const drawing = useDrawing()
const models = computed(() =>
  props.context.routes.filter(({ key, unpriced }) => !unpriced || key === props.route.pricedLike),
)

/** The fares follow the mode, unless the user chose them. So do the streets, until a line is drawn. */
function chooseMode(mode: Mode): void {
  const { route, context } = props
  const follows = route.pricedLike === fareModelFor(route.mode, context)
  const changes = { mode, pricedLike: follows ? fareModelFor(mode, context) : route.pricedLike }
  if (route.stops.length > 1) emit('change', changes)
  else drawing.redraw({ ...route, ...changes, alongStreets: mode === 'bus' && hasStreets() })
}
</script>

<template>
  <LineFields :change="route" :network />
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
  <PeriodFields :hours="route" @change="emit('change', $event)" />
  <template v-if="models.length > 0 || route.pricedLike !== null">
    <RouteField
      label="Shares the fares of"
      :routes="models"
      :chosen="models.find(({ key, id }) => route.pricedLike === key || route.pricedLike === id)"
      :placeholder="
        route.pricedLike === null ? 'No route: only fares that name none' : 'A route with no service'
      "
      @choose="emit('change', { pricedLike: $event.key })"
    />
    <button
      v-if="route.pricedLike !== null"
      class="link small none"
      @click="emit('change', { pricedLike: null })"
    >
      Share no route’s fares
    </button>
  </template>
</template>

<style scoped>
.none {
  align-self: start;
  margin-top: -6px;
}
input[type='color'] {
  height: 22px;
  cursor: pointer;
}
</style>
