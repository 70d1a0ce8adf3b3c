<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import type { ChangeContext } from '../../../../shared/api/scenario'
import { formatAmountOf } from '../../../../shared/format'
import RouteChip from '../../../ui/RouteChip.vue'
import RouteField from '../../../ui/RouteField.vue'
import SelectField from '../../../ui/SelectField.vue'

/** The routes that a design covers. Null is all of them. */
const props = defineProps<{ routes: ChangeContext['routes']; value: string[] | null }>()
const emit = defineEmits<{ change: [keys: string[] | null] }>()

const unpriced = computed(() => props.routes.filter((route) => route.unpriced).map(({ key }) => key))
const byKey = computed(() => new Map(props.routes.map((route) => [route.key, route])))
const scope = computed(() => {
  if (props.value === null) return 'all'
  return props.value.length > 0 && props.value.join() === unpriced.value.join() ? 'unpriced' : 'chosen'
})
const scopes = computed(() => [
  { value: 'all', label: 'All routes' },
  ...(unpriced.value.length > 0 && unpriced.value.length < props.routes.length
    ? [{ value: 'unpriced', label: `The ${formatAmountOf(unpriced.value.length, 'route')} with no price` }]
    : []),
  { value: 'chosen', label: 'Routes that I choose' },
])
</script>

<template>
  <SelectField
    label="These fares hold on"
    :value="scope"
    :choices="scopes"
    @change="emit('change', $event === 'all' ? null : $event === 'unpriced' ? unpriced : [])"
  />
  <template v-if="value">
    <RouteField
      label="Add a route"
      :routes="routes.filter(({ key }) => !value?.includes(key))"
      @choose="emit('change', [...value, $event.key])"
    />
    <ul v-if="value.length > 0" aria-label="Routes with these fares">
      <li v-for="key in value" :key>
        <button
          :aria-label="`Leave out ${byKey.get(key)?.name ?? 'a route with no service'}`"
          @click="
            emit(
              'change',
              value.filter((each) => each !== key),
            )
          "
        >
          <RouteChip v-for="route in [byKey.get(key) ?? []].flat()" :key="route.key" :route />
          <span v-if="!byKey.has(key)" class="muted small">No service</span>
          <X :size="12" class="muted" />
        </button>
      </li>
    </ul>
    <p v-else class="field-error">Add at least one route.</p>
    <p class="muted small">Other routes keep their fares. No discount or cap carries over to them.</p>
  </template>
</template>

<style scoped>
ul {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 4px;
  max-height: 108px;
  overflow-y: auto;
}
button {
  display: flex;
  align-items: center;
  gap: 2px;
  height: 25px;
  padding: 0 3px;
  border-radius: 6px;
  background: var(--sunken);
  outline-offset: -2px;
}
</style>
