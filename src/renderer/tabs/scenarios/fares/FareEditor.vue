<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import type { ChangeContext } from '../../../../shared/api/scenario'
import { priceWords } from '../../../../shared/describeChange'
import { designFaults } from '../../../../shared/designFaults'
import type { FareDesign, PriceList as Prices } from '../../../../shared/fares'
import type { NetworkMap } from '../../../../shared/overview'
import { revealFault } from '../../../ui/faults'
import ModalDialog from '../../../ui/ModalDialog.vue'
import CurrencyField from '../../../ui/CurrencyField.vue'
import { routeTitle } from '../../../ui/routeTitle'
import '../../../ui/styles/choices.css'
import AmountField from '../../../ui/AmountField.vue'
import { type Polygon, tidied } from './design'
import PassSheet from './PassSheet.vue'
import PriceEditor from './PriceEditor.vue'
import PriceList from './PriceList.vue'
import { DEFAULT_ROW, priceRows, withPrice, type PriceRow } from './priceRows'
import RouteScope from './RouteScope.vue'
import SheetList from './SheetList.vue'
import { listOn, type Sheet, USUAL, withListOn } from './sheets'
import TransferFields from './TransferFields.vue'
import VariationSheet from './VariationSheet.vue'
import ZoneDrawing from './ZoneDrawing.vue'

const props = defineProps<{
  title: string
  initial: FareDesign
  context: ChangeContext
  /** Where `initial` falls short of the fares in force. */
  notes: string[]
  /** Why the last design that was offered cannot be applied. */
  fault: string | null
  busy: boolean
  network: NetworkMap
}>()
/** `revise` gives a design whose zones the map is to show. */
const emit = defineEmits<{ apply: [design: FareDesign]; revise: [design: FareDesign]; close: [] }>()
const columns = useTemplateRef('columns')
const faultList = useTemplateRef('faultList')
const opened = props.initial
const design = shallowRef(opened)
const sheet = shallowRef<Sheet>(USUAL)
const drawing = ref(false)
const chosen = ref(DEFAULT_ROW)
const discarding = ref(false)

/** As it would be applied. */
const tidy = computed(() => tidied(design.value, props.context.zones))
const faults = computed(() => designFaults(tidy.value))
const list = computed(() => listOn(design.value, sheet.value))
const rowsOf = (prices?: Prices): PriceRow[] => (prices ? priceRows(prices, props.context) : [])
const rows = computed(() => rowsOf(list.value))
const row = computed(() => rows.value.find(({ id }) => id === chosen.value) ?? rows.value[0])
const tidyRows = computed(() => rowsOf(listOn(tidy.value, sheet.value)))
const hasTable = ({ price }: PriceRow): boolean => price.kind === 'zones' && price.pairs.length > 0
const emptied = computed(() =>
  rows.value
    .filter((each, index) => hasTable(each) && !hasTable(tidyRows.value[index]))
    .map(({ title }) => title),
)
const covered = computed(() =>
  props.context.routes.filter(({ key }) => design.value.routes?.includes(key) ?? true),
)

const words = computed(() => {
  const { routes, agencies } = props.context
  const titles = new Map(routes.map((route) => [route.key, `route ${routeTitle(route)}`]))
  const agency = (key: string): string => agencies.find((each) => each.key === key)?.name ?? key
  return priceWords(design.value.currency, (key) => titles.get(key) ?? key, agency)
})
const polygons = computed({
  get: (): Polygon[] => (design.value.zones.kind === 'polygons' ? design.value.zones.zones : []),
  set(zones) {
    change({ zones: { kind: 'polygons', zones } })
    emit('revise', design.value)
  },
})

function setList(prices: Prices): void {
  design.value = withListOn(design.value, sheet.value, prices)
}

function draw(): void {
  emit('revise', design.value)
  drawing.value = true
}

function change(changes: Partial<FareDesign>): void {
  design.value = { ...design.value, ...changes }
}

function apply(): void {
  if (revealFault(columns.value)) return
  if (faults.value.length > 0) faultList.value?.focus()
  else emit('apply', tidy.value)
}

function close(): void {
  if (design.value === opened) emit('close')
  else discarding.value = true
}
</script>

<template>
  <ZoneDrawing v-if="drawing" v-model="polygons" :network @done="drawing = false" />
  <ModalDialog v-else class="editor" :title @close="close">
    <div class="whole">
      <ul v-if="notes.length > 0" class="notes callout warning small" aria-label="Notes" tabindex="0">
        <li><strong>This starts from the fares in force, as nearly as it can:</strong></li>
        <li v-for="note in notes" :key="note">{{ note }}</li>
      </ul>
      <div ref="columns" class="columns">
        <div class="terms">
          <SheetList v-model="design" v-model:sheet="sheet" :words />
          <RouteScope :routes="context.routes" :value="design.routes" @change="change({ routes: $event })" />
          <TransferFields
            :transfer="design.transfer"
            :currency="design.currency"
            @change="change({ transfer: $event })"
          />
          <div class="side-by-side">
            <AmountField
              label="Cap on a journey"
              unset="None"
              :value="design.cap ?? ''"
              :currency="design.currency"
              @change="change({ cap: $event || null })"
            />
            <CurrencyField :value="design.currency" @change="change({ currency: $event })" />
          </div>
        </div>
        <div :key="JSON.stringify(sheet)" class="sheet" :class="{ scrolls: sheet.kind !== 'usual' }">
          <PassSheet v-if="sheet.kind === 'passes'" v-model="design" />
          <VariationSheet
            v-else-if="'index' in sheet"
            v-model="design"
            :sheet
            :sound="faults.length === 0 ? tidy : null"
            :context
            @turn="sheet = $event"
          />
          <div v-if="list" class="columns list">
            <PriceList
              v-model:chosen="chosen"
              :model-value="list"
              :rows="tidyRows"
              :routes="covered"
              :agencies="context.agencies"
              :currency="design.currency"
              @update:model-value="setList"
            />
            <PriceEditor
              :key="row.id"
              :title="row.title"
              :price="row.price"
              :design
              :feed-zones="context.zones"
              :network
              @change="setList(withPrice(list, row.id, $event))"
              @zoning="change({ zones: $event })"
              @draw="draw"
            />
          </div>
        </div>
      </div>
      <div v-if="faults.length > 0" ref="faultList" class="faults callout" role="alert" tabindex="0">
        <p v-for="{ message } in faults" :key="message" class="field-error">{{ message }}</p>
      </div>
      <slot v-else name="preview" :design="tidy" />
    </div>
    <template #actions>
      <template v-if="discarding">
        <p class="message" role="alert">These fares have not been applied.</p>
        <button class="button danger" @click="emit('close')">Discard them</button>
        <button class="button primary" @click="discarding = false">Keep editing</button>
      </template>
      <template v-else>
        <p v-if="fault" class="message field-error" role="alert">{{ fault }}</p>
        <p v-else-if="emptied.length > 0" class="message callout warning small" role="status">
          With these zones, the table is empty for: {{ emptied.join(', ') }}.
        </p>
        <button class="button" @click="emit('close')">Cancel</button>
        <button class="button primary" :disabled="busy" @click="apply">Apply the fares</button>
      </template>
    </template>
  </ModalDialog>
</template>

<style scoped>
dialog.editor {
  width: min(1180px, 100vw - 48px);
  max-width: none;
  --matches-height: 240px;
}
.whole {
  display: flex;
  flex-direction: column;
  gap: 10px;
  height: min(720px, 100vh - 194px);
}
.notes {
  flex: none;
  max-height: 100px;
  padding: 6px 12px;
  overflow-y: auto;
}
.columns {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(220px, 24%) minmax(0, 1fr);
  min-height: 0;
  margin: 0 -16px;
}
.columns > * {
  padding: 2px 16px;
  overflow-y: auto;
}
.columns > * + * {
  border-left: 1px solid var(--line);
}
.sheet {
  display: flex;
  flex-direction: column;
  gap: 10px;
}
.list {
  grid-template-columns: minmax(190px, 30%) minmax(0, 1fr);
}
.scrolls .list {
  min-height: 330px;
  padding-top: 10px;
  border-top: 1px solid var(--line);
}
.faults {
  flex: none;
  height: 84px;
  padding: 6px 12px;
  overflow-y: auto;
}
.terms {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  grid-auto-rows: max-content;
  gap: 10px;
}
.message {
  align-self: center;
  margin-right: 8px;
}
.message.callout {
  padding: 6px 12px;
}
</style>
