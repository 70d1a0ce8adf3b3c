<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import type { Place } from '../../../shared/answer'
import type { MapStop, NetworkMap } from '../../../shared/overview'
import type { FoundPlace } from '../../../shared/places'
import EndBadge from '../../map/EndBadge.vue'
import { useMapRequests } from '../../map/requests'
import { END_NAMES, parseCoordinate, type End } from '../../state/ends'
import { call } from '../../state/host/client'
import { allNewStops, findNewStops } from '../../state/newStops'
import { useNotices } from '../../state/notices'
import { useQuestion } from '../../state/question'
import { hasStreets } from '../../state/streetNames'
import PlaceMatch from '../../ui/PlaceMatch.vue'
import SearchField from '../../ui/SearchField.vue'
import { stopSearchOf } from './stopSearch'

type Match = Place | MapStop | FoundPlace

const PATIENCE_MS = 150
const LONGEST_TEXT = 200

const props = defineProps<{ end: End; network: NetworkMap }>()
const question = useQuestion()
const notices = useNotices()
const map = useMapRequests()
const search = stopSearchOf(props.network.stops)
const field = useTemplateRef<{ focus(): void }>('field')
const place = computed(() => question.places[props.end])
const otherWays = props.network.schematic ? '' : ', or enter a latitude and longitude'

const streets = computed(hasStreets)

async function find(text: string, showMeanwhile: (stops: Match[]) => void): Promise<Match[]> {
  await search.ready
  const coordinate = props.network.schematic ? null : parseCoordinate(text)
  if (coordinate) return [coordinate]
  const added = findNewStops(allNewStops(question.draft.scenario), text)
  if (!streets.value) return search.find(text, added)
  // The streets are searched by the host, which may be busy with a long search for journeys.
  const waiting = setTimeout(() => showMeanwhile(search.find(text, added)), PATIENCE_MS)
  const others = await call('places.find', { text: text.slice(0, LONGEST_TEXT) }).catch(
    (error: unknown): FoundPlace[] => {
      notices.report(error)
      return []
    },
  )
  clearTimeout(waiting)
  return search.find(text, [...added, ...others])
}

function choose(match: Match): void {
  if ('detail' in match) question.setNamedPlace(props.end, match)
  else question.setPlace(props.end, match.key)
  void map.fit.trigger('places')
}

function begin(): void {
  question.nextEnd = props.end
  // The host builds its index for the first search, so that one is made before the typing. A later one tells of a fault.
  if (streets.value) call('places.find', { text: '' }).catch(() => {})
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
    :list-label="streets ? 'Matching places' : 'Matching stops'"
    :none="`No ${streets ? 'stop, street or landmark' : 'stop'} has such a name. You can also click the map${otherWays}.`"
    :data-place="place?.key"
    :placeholder="streets ? 'Stop, address or landmark' : 'Search for a stop'"
    @focus="begin"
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
