<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import type { ChangeContext } from '../../../../shared/api/scenario'
import type { FareDesign } from '../../../../shared/fares'
import type { NetworkMap } from '../../../../shared/overview'
import { revealFault } from '../../../ui/faults'
import ModalDialog from '../../../ui/ModalDialog.vue'
import ParsedField from '../../../ui/ParsedField.vue'
import '../../../ui/styles/choices.css'
import AmountField from '../../../ui/AmountField.vue'
import { tidied } from './design'
import PriceEditor from './PriceEditor.vue'
import PriceList from './PriceList.vue'
import { DEFAULT_ROW, priceRows, withPrice, type PriceRow } from './priceRows'
import RouteScope from './RouteScope.vue'
import TransferFields from './TransferFields.vue'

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
const emit = defineEmits<{ apply: [design: FareDesign]; close: [] }>()
const columns = useTemplateRef('columns')
const design = shallowRef(props.initial)
const chosen = ref(DEFAULT_ROW)
const discarding = ref(false)

const rows = computed(() => priceRows(design.value, props.context.routes))
const row = computed(() => rows.value.find(({ id }) => id === chosen.value) ?? rows.value[0])
/** As they would be applied. */
const tidyRows = computed(() => priceRows(tidied(design.value, props.context.zones), props.context.routes))
const hasTable = ({ price }: PriceRow): boolean => price.kind === 'zones' && price.pairs.length > 0
const emptied = computed(() =>
  rows.value
    .filter((each, index) => hasTable(each) && !hasTable(tidyRows.value[index]))
    .map(({ title }) => title),
)
const covered = computed(() =>
  props.context.routes.filter(({ key }) => design.value.routes?.includes(key) ?? true),
)

function change(changes: Partial<FareDesign>): void {
  design.value = { ...design.value, ...changes }
}

const parseCurrency = (text: string): string | null =>
  /^[a-z]{3}$/i.test(text.trim()) ? text.trim().toUpperCase() : null

function apply(): void {
  if (!revealFault(columns.value)) emit('apply', tidied(design.value, props.context.zones))
}

function close(): void {
  if (design.value === props.initial) emit('close')
  else discarding.value = true
}
</script>

<template>
  <ModalDialog class="editor" :title @close="close">
    <div class="whole">
      <ul v-if="notes.length > 0" class="notes callout warning small" aria-label="Notes" tabindex="0">
        <li><strong>This starts from the fares in force, as nearly as it can:</strong></li>
        <li v-for="note in notes" :key="note">{{ note }}</li>
      </ul>
      <div ref="columns" class="columns">
        <div class="terms">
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
            <ParsedField
              label="Currency"
              :value="design.currency"
              :format="String"
              :parse="parseCurrency"
              expected="Enter three letters, such as EUR."
              @change="change({ currency: $event })"
            />
          </div>
        </div>
        <PriceList v-model="design" v-model:chosen="chosen" :rows="tidyRows" :routes="covered" />
        <PriceEditor
          :key="row.id"
          :title="row.title"
          :price="row.price"
          :design
          :feed-zones="context.zones"
          :network
          @change="design = withPrice(design, row.id, $event)"
          @zoning="change({ zones: $event })"
        />
      </div>
      <slot name="preview" :design="tidied(design, context.zones)" />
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
  grid-template: minmax(0, 1fr) / minmax(220px, 24%) minmax(190px, 23%) minmax(0, 1fr);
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
