<script setup lang="ts">
import { computed } from 'vue'
import type { NetworkMap } from '../../../../shared/overview'
import type { DrawnChange } from '../../../../shared/scenario'
import { hasStreets } from '../../../state/streetNames'
import NumberField from '../../../ui/NumberField.vue'
import OptionalNumber from '../../../ui/OptionalNumber.vue'
import { useDrawing } from '../drawing'
import { useEditing } from '../editing'
import RouteStops from './RouteStops.vue'

/** The stops, line and pace of a change that is drawn. */
const props = defineProps<{ change: DrawnChange; network: NetworkMap }>()
const editing = useEditing()
const drawing = useDrawing()
const streets = computed(hasStreets)

function turnRound(): void {
  const next = { ...props.change, bothWays: !props.change.bothWays }
  // One-way streets give the way back a line of its own.
  if (next.alongStreets && next.bothWays) drawing.redraw(next)
  else editing.revise(next)
}
</script>

<template>
  <RouteStops :route="change" :network />
  <div class="side-by-side">
    <label class="check"
      ><input type="checkbox" :checked="change.bothWays" @change="turnRound" /> Both ways</label
    >
    <label v-if="streets" class="check">
      <input
        type="checkbox"
        :checked="change.alongStreets"
        @change="drawing.redraw({ ...change, alongStreets: !change.alongStreets })"
      />
      Along streets for buses
    </label>
  </div>
  <div class="side-by-side">
    <NumberField
      v-if="change.kind === 'add-route'"
      label="Speed"
      unit="km/h"
      title="While it moves along the line"
      :value="change.speed"
      :min="1"
      :max="600"
      :step="1"
      @change="editing.revise({ ...change, speed: $event })"
    />
    <OptionalNumber
      v-else
      label="Speed"
      unit="km/h"
      unset="The route’s own"
      :value="change.speed"
      :max="600"
      @change="editing.revise({ ...change, speed: $event || null })"
    />
    <NumberField
      label="Dwell at each stop"
      unit="s"
      whole
      :value="change.dwell"
      :min="0"
      :max="3600"
      :step="5"
      @change="editing.revise({ ...change, dwell: $event })"
    />
  </div>
</template>
