<script setup lang="ts">
import { Search } from '@lucide/vue'
import { computed } from 'vue'
import type { RouteBadge } from '../../shared/answer'
import { fold } from '../../shared/nameWords'
import RouteChip from './RouteChip.vue'
import { routeTitle } from './routeTitle'
import SearchField from './SearchField.vue'

const MOST_MATCHES = 500
/** 2 comes before 10, and T2 before T10. */
const NATURAL = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' })

const props = defineProps<{
  label: string
  routes: RouteBadge[]
  chosen?: RouteBadge
  placeholder?: string
}>()
const emit = defineEmits<{ choose: [route: RouteBadge] }>()
const sorted = computed(() =>
  props.routes.toSorted((a, b) => NATURAL.compare(a.name, b.name) || NATURAL.compare(a.longName, b.longName)),
)

/** A route of just that name comes first. */
function find(text: string): RouteBadge[] {
  const wanted = fold(text).trim()
  const words = wanted.split(/\s+/)
  const found = sorted.value.filter((route) => words.every((word) => fold(routeTitle(route)).includes(word)))
  return [...new Set([...found.filter(({ name }) => fold(name) === wanted), ...found])].slice(0, MOST_MATCHES)
}
</script>

<template>
  <SearchField
    :label
    :chosen="chosen ? { key: chosen.key, name: routeTitle(chosen) } : null"
    :find
    browsable
    list-label="Matching routes"
    none="No route has such a name."
    :placeholder="placeholder ?? 'Search for a route'"
    @choose="emit('choose', $event)"
  >
    <template #before><Search :size="15" class="muted" /></template>
    <template #default="{ item }">
      <span class="route">
        <RouteChip :route="item" />
        <span v-if="item.longName !== item.name" class="one-line">{{ item.longName }}</span>
      </span>
    </template>
  </SearchField>
</template>

<style scoped>
.route {
  display: flex;
  align-items: center;
  gap: 8px;
}
</style>
