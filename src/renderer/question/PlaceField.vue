<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, nextTick, ref, shallowRef, useId, useTemplateRef, watch } from 'vue'
import type { Place } from '../../shared/answer'
import type { MapStop, NetworkMap } from '../../shared/overview'
import { useMapRequests } from '../map/requests'
import EndBadge from './EndBadge.vue'
import PlaceMatch from './PlaceMatch.vue'
import { END_NAMES, parseCoordinate, type End } from './places'
import type { StopSearch } from './stopSearch'
import { useQuestion } from './store'

const props = defineProps<{ end: End; search: StopSearch; network: NetworkMap }>()
const question = useQuestion()
const map = useMapRequests()
const id = useId()
const input = useTemplateRef('input')

const place = computed(() => question.places[props.end])
/** What the user is typing. Null while the field shows its place. */
const typed = ref<string | null>(null)
const matches = shallowRef<(Place | MapStop)[]>([])
const active = ref(0)
const open = computed(() => Boolean(typed.value?.trim()))

async function find(event: Event): Promise<void> {
  const text = (typed.value = (event.target as HTMLInputElement).value)
  await props.search.ready
  const coordinate = props.network.schematic ? null : parseCoordinate(text)
  matches.value = coordinate ? [coordinate] : props.search.find(text)
  active.value = 0
}

async function move(by: number): Promise<void> {
  if (!open.value || matches.value.length === 0) return
  active.value = (active.value + by + matches.value.length) % matches.value.length
  await nextTick()
  document.getElementById(`${id}-${active.value}`)?.scrollIntoView({ block: 'nearest' })
}

function choose(match: Place): void {
  typed.value = null
  question.setPlace(props.end, match.key)
  void map.fit.trigger('places')
}

async function confirm(): Promise<void> {
  await props.search.ready
  if (typed.value === '') clear()
  else if (open.value && matches.value[active.value]) choose(matches.value[active.value])
}

function clear(): void {
  typed.value = null
  question.setPlace(props.end, undefined)
  input.value?.focus()
}

function enter(): void {
  question.nextEnd = props.end
  input.value?.select()
}

watch(
  () => place.value?.key,
  () => (typed.value = null),
)
question.focusRequests.on((end) => end === props.end && input.value?.focus())
</script>

<template>
  <div class="field place">
    <label :for="id" class="field-label">{{ END_NAMES[end] }}</label>
    <div class="input">
      <EndBadge :end />
      <input
        :id
        ref="input"
        role="combobox"
        :value="typed ?? place?.name ?? ''"
        :title="place?.name"
        :data-place="place?.key"
        placeholder="Search for a stop"
        autocomplete="off"
        spellcheck="false"
        aria-autocomplete="list"
        :aria-expanded="open && matches.length > 0"
        :aria-controls="`${id}-list`"
        :aria-activedescendant="open && matches.length > 0 ? `${id}-${active}` : undefined"
        @input="find"
        @focus="enter"
        @blur="typed = null"
        @keydown.down.prevent="move(1)"
        @keydown.up.prevent="move(-1)"
        @keydown.enter.prevent="confirm"
        @keydown.esc="typed = null"
      />
      <button
        v-if="place"
        class="icon-button clear"
        tabindex="-1"
        :aria-label="`Clear the ${END_NAMES[end].toLowerCase()}`"
        @click="clear"
      >
        <X :size="14" />
      </button>
    </div>
    <ul
      v-if="open && matches.length > 0"
      :id="`${id}-list`"
      class="matches floating"
      role="listbox"
      aria-label="Matching stops"
      tabindex="-1"
      @mousedown.prevent
    >
      <li
        v-for="(match, index) in matches"
        :id="`${id}-${index}`"
        :key="match.key"
        role="option"
        :aria-selected="index === active"
        @mousemove="active = index"
        @click="choose(match)"
      >
        <PlaceMatch :place="match" :network />
      </li>
    </ul>
    <p v-else-if="open" class="matches floating none muted" role="status">
      No stop has such a name. You can also click the map{{
        network.schematic ? '' : ', or enter a latitude and longitude'
      }}.
    </p>
  </div>
</template>

<style scoped>
.place {
  position: relative;
}
.input {
  padding-left: 8px;
}
.clear {
  width: 24px;
  height: 24px;
  margin: 0 -6px;
}
.matches {
  position: absolute;
  z-index: 10;
  top: calc(100% + 4px);
  width: 100%;
  max-height: 340px;
  padding: 4px;
  overflow-y: auto;
}
.none {
  padding: 10px 12px;
}
li {
  padding: 6px 8px;
  border-radius: 5px;
  cursor: pointer;
}
li[aria-selected='true'] {
  background: var(--accent-wash);
  box-shadow: inset 2px 0 var(--accent);
}
</style>
