<script setup lang="ts" generic="Item extends { key: string }">
import { computed, nextTick, ref, shallowRef, useId, useTemplateRef, watch } from 'vue'

/** A field that lists matches as the user types. Other attributes go to its input. */
defineOptions({ inheritAttrs: false })
const props = defineProps<{
  label: string
  /** What the field shows while nothing is being typed. */
  chosen: { key: string; name: string } | null
  /** `showMeanwhile` lists what is known before the slower part of a search ends. */
  find: (text: string, showMeanwhile: (items: Item[]) => void) => Item[] | Promise<Item[]>
  listLabel: string
  /** What to say where nothing matches. */
  none: string
  /** A click or the down arrow lists the matches of no text. */
  browsable?: boolean
}>()
const emit = defineEmits<{ choose: [item: Item]; clear: [] }>()
defineSlots<{ default(props: { item: Item }): unknown; before?(): unknown; after?(): unknown }>()
const id = useId()
const input = useTemplateRef('input')

/** What the user is typing. Null while the field shows what was chosen. */
const typed = ref<string | null>(null)
const matches = shallowRef<Item[]>([])
const active = ref(0)
const isFinding = ref(false)
const open = computed(() => (props.browsable ? typed.value !== null : Boolean(typed.value?.trim())))
let finding: Promise<void> | undefined
let isConfirming = false

function type(text: string): void {
  if (!open.value) matches.value = []
  typed.value = text
  isFinding.value = true
  let shown: Item[] | undefined
  const show = (found: Item[]): void => {
    if (typed.value !== text) return
    // A match that the user has moved to stays the active one.
    const key = active.value > 0 ? shown?.[active.value]?.key : undefined
    matches.value = shown = found
    active.value = Math.max(
      0,
      found.findIndex((match) => match.key === key),
    )
  }
  finding = Promise.resolve(props.find(text, show)).then((found) => {
    show(found)
    if (typed.value === text) isFinding.value = false
  })
}

function browse(): void {
  if (props.browsable && !open.value) type('')
}

async function move(by: number): Promise<void> {
  if (!open.value) return browse()
  if (matches.value.length === 0) return
  active.value = (active.value + by + matches.value.length) % matches.value.length
  await nextTick()
  document.getElementById(`${id}-${active.value}`)?.scrollIntoView({ block: 'nearest' })
}

function choose(match: Item): void {
  typed.value = null
  emit('choose', match)
}

async function confirm(): Promise<void> {
  isConfirming = true
  await finding
  isConfirming = false
  if (open.value && matches.value[active.value]) choose(matches.value[active.value])
  else if (typed.value === '') emit('clear')
  if (document.activeElement !== input.value) typed.value = null
}

/** An Enter still counts where the user moves on before its matches have come. */
function leave(): void {
  if (!isConfirming) typed.value = null
}

/** An Escape that closes the list leaves a dialog around it open. */
function escape(event: KeyboardEvent): void {
  if (open.value) event.preventDefault()
  typed.value = null
}

watch(
  () => props.chosen?.key,
  () => (typed.value = null),
)
defineExpose({ focus: () => input.value?.focus() })
</script>

<template>
  <div class="field search">
    <label :for="id" class="field-label">{{ label }}</label>
    <div class="input">
      <slot name="before" />
      <input
        v-bind="$attrs"
        :id
        ref="input"
        role="combobox"
        :value="typed ?? chosen?.name ?? ''"
        :title="chosen?.name"
        autocomplete="off"
        spellcheck="false"
        aria-autocomplete="list"
        :aria-expanded="open && matches.length > 0"
        :aria-controls="`${id}-list`"
        :aria-activedescendant="open && matches.length > 0 ? `${id}-${active}` : undefined"
        @input="type(($event.target as HTMLInputElement).value)"
        @focus="input?.select()"
        @click="browse"
        @blur="leave"
        @keydown.down.prevent="move(1)"
        @keydown.up.prevent="move(-1)"
        @keydown.enter.prevent="confirm"
        @keydown.esc="escape"
      />
      <slot name="after" />
    </div>
    <ul
      v-if="open && matches.length > 0"
      :id="`${id}-list`"
      class="matches floating"
      role="listbox"
      :aria-label="listLabel"
      :aria-busy="isFinding"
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
        <slot :item="match" />
      </li>
    </ul>
    <p v-else-if="open" class="matches floating none muted" role="status">
      {{ isFinding ? 'Searching…' : none }}
    </p>
  </div>
</template>

<style scoped>
.search {
  position: relative;
}
.input {
  padding-left: 8px;
}
.matches {
  position: absolute;
  z-index: 10;
  top: calc(100% + 4px);
  width: 100%;
  max-height: var(--matches-height, 340px);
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
