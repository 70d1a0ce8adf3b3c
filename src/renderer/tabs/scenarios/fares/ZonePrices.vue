<script setup lang="ts">
import { ref } from 'vue'
import AmountField from '../../../ui/AmountField.vue'
import type { Zone, ZonePrice } from './design'
import ZoneGrid from './ZoneGrid.vue'
import { filled, isSymmetric, mirrored, withAmounts } from './zoneTable'

/** `inOrder`: neighbours in the list are neighbours on the ground. */
const props = defineProps<{ price: ZonePrice; zones: Zone[]; inOrder: boolean; currency: string }>()
const emit = defineEmits<{ change: [price: ZonePrice] }>()
const bothWays = ref(isSymmetric(props.price.pairs))
const within = ref(
  props.price.pairs.toSorted((a, b) => Number(a.amount) - Number(b.amount)).at(0)?.amount ??
    props.price.otherwise,
)
const extra = ref('0.50')
/** The pairs before a helper last replaced them, for as long as nothing else has changed. */
const replaced = ref<ZonePrice['pairs'] | null>(null)
/** A helper starts the grid afresh, which drops what was mistyped in it. */
const sheet = ref(0)

function setPairs(pairs: ZonePrice['pairs']): void {
  replaced.value = null
  emit('change', { ...props.price, pairs })
}

function replace(pairs: ZonePrice['pairs']): void {
  const old = props.price.pairs
  setPairs(pairs)
  replaced.value = old
  sheet.value++
}

function fill(which: 'all' | 'empty'): void {
  const all = filled(props.zones, within.value, extra.value, props.inOrder)
  replace(which === 'all' ? all : withAmounts(all, props.price.pairs))
}
</script>

<template>
  <div class="helpers" role="group" aria-label="Fill the table">
    <AmountField label="Within a zone" :value="within" :currency @change="within = $event" />
    <AmountField
      :label="inOrder ? 'Each ring further adds' : 'Another zone adds'"
      :value="extra"
      :currency
      @change="extra = $event"
    />
    <button class="button" @click="fill('all')">Fill all</button>
    <button class="button" @click="fill('empty')">Fill empty</button>
    <button
      class="button"
      title="Copy the prices above the diagonal to the way back"
      @click="replace(mirrored(price.pairs, zones))"
    >
      Mirror
    </button>
    <button class="button" @click="replace([])">Clear</button>
  </div>
  <ZoneGrid :key="sheet" :zones :price @edit="setPairs(withAmounts(price.pairs, $event, bothWays))" />
  <div class="foot small">
    <label class="check"><input v-model="bothWays" type="checkbox" /> What I type holds both ways</label>
    <button v-if="replaced" class="link" @click="setPairs(replaced)">Put the earlier prices back</button>
    <span v-else class="muted">You can paste cells from a spreadsheet.</span>
  </div>
</template>

<style scoped>
.helpers {
  display: grid;
  grid-template-columns: 1fr 1fr repeat(4, auto);
  align-items: start;
  gap: 8px;
}
.helpers .button {
  height: 34px;
  margin-top: 21px;
  padding: 0 10px;
}
.foot {
  display: flex;
  justify-content: space-between;
  gap: 10px;
}
</style>
