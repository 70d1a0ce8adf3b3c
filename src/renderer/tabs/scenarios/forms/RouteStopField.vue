<script setup lang="ts">
import { Search } from '@lucide/vue'
import type { Place } from '../../../../shared/answer'
import { fold } from '../../../../shared/nameWords'
import SearchField from '../../../ui/SearchField.vue'

/** Chooses among the stops of one route, which it lists in their order. */
const props = defineProps<{ label: string; stops: Place[]; chosen?: string }>()
const emit = defineEmits<{ choose: [key: string] }>()

function find(text: string): Place[] {
  const words = fold(text).trim().split(/\s+/)
  return props.stops.filter(
    ({ name, id }) => id === text.trim() || words.every((word) => fold(name).includes(word)),
  )
}
</script>

<template>
  <SearchField
    :label
    :chosen="stops.find(({ key, id }) => chosen === key || chosen === id) ?? null"
    :find
    browsable
    list-label="Stops of the route that match"
    none="The route has no such stop."
    placeholder="Search the route’s stops"
    @choose="emit('choose', $event.key)"
  >
    <template #before><Search :size="15" class="muted" /></template>
    <template #default="{ item }">
      {{ item.name }} <span class="muted small">{{ item.id }}</span>
    </template>
  </SearchField>
</template>
