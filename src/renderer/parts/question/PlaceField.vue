<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import type { Place } from '../../../shared/answer'
import type { MapStop, NetworkMap } from '../../../shared/overview'
import EndBadge from '../../map/EndBadge.vue'
import { useMapRequests } from '../../map/requests'
import { END_NAMES, parseCoordinate, type End } from '../../state/ends'
import { useQuestion } from '../../state/question'
import PlaceMatch from '../../ui/PlaceMatch.vue'
import SearchField from '../../ui/SearchField.vue'
import { stopSearchOf } from './stopSearch'

const props = defineProps<{ end: End; network: NetworkMap }>()
const question = useQuestion()
const map = useMapRequests()
const search = stopSearchOf(props.network.stops)
const field = useTemplateRef<{ focus(): void }>('field')
const place = computed(() => question.places[props.end])
const otherWays = props.network.schematic ? '' : ', or enter a latitude and longitude'

async function find(text: string): Promise<(Place | MapStop)[]> {
  await search.ready
  const coordinate = props.network.schematic ? null : parseCoordinate(text)
  return coordinate ? [coordinate] : search.find(text)
}

function choose(match: Place): void {
  question.setPlace(props.end, match.key)
  void map.fit.trigger('places')
}

function clear(): void {
  question.setPlace(props.end, undefined)
  field.value?.focus()
}

question.focusRequests.on((end) => end === props.end && field.value?.focus())
</script>

<template>
  <SearchField
    ref="field"
    :label="END_NAMES[end]"
    :chosen="place"
    :find
    list-label="Matching stops"
    :none="`No stop has such a name. You can also click the map${otherWays}.`"
    :data-place="place?.key"
    placeholder="Search for a stop"
    @focus="question.nextEnd = end"
    @choose="choose"
    @clear="clear"
  >
    <template #before><EndBadge :end /></template>
    <template #after>
      <button
        v-if="place"
        class="icon-button clear"
        tabindex="-1"
        :aria-label="`Clear the ${END_NAMES[end].toLowerCase()}`"
        @click="clear"
      >
        <X :size="14" />
      </button>
    </template>
    <template #default="{ item }"><PlaceMatch :place="item" :network /></template>
  </SearchField>
</template>

<style scoped>
.clear {
  width: 24px;
  height: 24px;
  margin: 0 -6px;
}
</style>
