<script setup lang="ts">
import { computed } from 'vue'
import type { NetworkMap } from '../../../../shared/overview'
import type { ChangeOf } from '../../../../shared/scenario'
import StopField from '../../../parts/question/StopField.vue'
import { parseCoordinate } from '../../../state/ends'
import { newStopsAsPlaces } from '../../../state/newStops'
import ParsedField from '../../../ui/ParsedField.vue'
import { parseName } from '../drafts'
import { useDrawing } from '../drawing'
import { useEditing } from '../editing'
import { putStopAt } from '../handles'

/** The fields of a stop that is added or moved. */
const props = defineProps<{
  change: ChangeOf<'add-stop' | 'move-stop'>
  network: NetworkMap
  hasZones: boolean
}>()
const editing = useEditing()
const drawing = useDrawing()
const added = computed(() => newStopsAsPlaces(drawing.earlier))
const position = computed(() =>
  Number.isNaN(props.change.lat) ? '' : `${props.change.lat}, ${props.change.lon}`,
)
/** An empty field is no mistake while the map may still fill it in. */
const parse = (text: string): string | null =>
  parseCoordinate(text) || text === position.value ? text : null

function place(text: string): void {
  const { lat = null, lon = null } = parseCoordinate(text) ?? {}
  if (lat !== null && lon !== null) putStopAt(props.change, [lon, lat])
}
</script>

<template>
  <StopField
    v-if="change.kind === 'move-stop'"
    label="Stop"
    :chosen="drawing.lookup?.stop(change.stop) ?? null"
    :network
    :added
    @choose="editing.revise({ ...change, stop: $event.key })"
  />
  <ParsedField
    label="Position"
    :value="position"
    :format="String"
    :parse
    placeholder="Click the map, or enter latitude, longitude"
    expected="Enter a latitude and a longitude, such as 47.61, -122.33."
    @change="place"
  />
  <p v-if="change.kind === 'move-stop'" class="muted small">
    Walks go to its new position. Runs keep their times, and the stop its fare zone, so it moves at most 500
    m.
  </p>
  <template v-else-if="position">
    <ParsedField
      label="Name"
      :value="change.name"
      :format="String"
      :parse="parseName"
      expected="Enter a short name."
      @change="editing.revise({ ...change, name: $event })"
    />
    <StopField
      v-if="hasZones"
      label="In the fare zone of (else of the nearest stop)"
      :chosen="drawing.lookup?.stop(change.zoneLike ?? '') ?? null"
      :network
      @choose="editing.revise({ ...change, zoneLike: $event.key })"
    />
  </template>
</template>
