<script setup lang="ts">
import { Search } from '@lucide/vue'
import type { MapStop, NetworkMap } from '../../../shared/overview'
import { findNewStops } from '../../state/newStops'
import PlaceMatch from '../../ui/PlaceMatch.vue'
import SearchField from '../../ui/SearchField.vue'
import { stopSearchOf } from './stopSearch'

const props = defineProps<{
  label: string
  chosen: { key: string; name: string } | null
  network: NetworkMap
  /** Stops of a scenario, which the network lacks. */
  added?: MapStop[]
}>()
const emit = defineEmits<{ choose: [stop: MapStop] }>()
const search = stopSearchOf(props.network.stops)
const find = (text: string): Promise<MapStop[]> =>
  search.ready.then(() => search.find(text, findNewStops(props.added ?? [], text)))
</script>

<template>
  <SearchField
    :label
    :chosen
    :find
    list-label="Matching stops"
    none="No stop has such a name."
    placeholder="Search for a stop"
    @choose="emit('choose', $event)"
  >
    <template #before><Search :size="15" class="muted" /></template>
    <template #default="{ item }"><PlaceMatch :place="item" :network /></template>
  </SearchField>
</template>
