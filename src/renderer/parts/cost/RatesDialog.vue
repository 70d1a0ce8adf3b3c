<script setup lang="ts">
import { reactive, ref, useTemplateRef } from 'vue'
import type { Mode } from '../../../shared/answer'
import type { CostTerms } from '../../../shared/cost'
import { MODE_NAMES } from '../../../shared/describeChange'
import { useProject } from '../../state/project'
import AmountField from '../../ui/AmountField.vue'
import CurrencyField from '../../ui/CurrencyField.vue'
import { revealFault } from '../../ui/faults'
import ModalDialog from '../../ui/ModalDialog.vue'
import NumberField from '../../ui/NumberField.vue'
import { useCost } from './store'

const RATES = { hour: 'Vehicle-hour', km: 'Vehicle-kilometre', vehicle: 'Peak vehicle, a year' }

/** `modes` are those that have service. */
const props = defineProps<{ terms: CostTerms; modes: Mode[] }>()
const emit = defineEmits<{ close: [] }>()
const form = useTemplateRef('form')
const currency = ref(props.terms.currency ?? useProject().overview?.currency ?? null)
const layover = ref(props.terms.layover)
const blocks = ref(props.terms.blocks)
const offered = [null, ...(props.modes.length > 1 ? props.modes : [])]
const rows = reactive(
  [...new Set([...offered, ...props.terms.rates.map(({ mode }) => mode)])].map((mode) => ({
    mode,
    hour: '',
    km: '',
    vehicle: '',
    ...props.terms.rates.find((each) => each.mode === mode),
  })),
)

function save(): void {
  if (revealFault(form.value)) return
  const rates = rows
    .filter(({ hour, km, vehicle }) => hour || km || vehicle)
    .map(({ mode, hour, km, vehicle }) => ({
      mode,
      hour: hour || '0',
      km: km || '0',
      vehicle: vehicle || '0',
    }))
  void useCost().save({ currency: currency.value, rates, layover: layover.value, blocks: blocks.value })
  emit('close')
}
</script>

<template>
  <ModalDialog title="Rates for the cost of service" wide @close="emit('close')">
    <div ref="form" class="form">
      <p class="muted">
        The three parts add up, so give each cost under one of them only.
        <template v-if="rows.length > 1">A mode that is left empty takes the rates of all modes.</template>
      </p>
      <fieldset v-for="row in rows" :key="row.mode ?? ''">
        <legend>{{ row.mode ? MODE_NAMES[row.mode] : 'All modes' }}</legend>
        <div class="three">
          <AmountField
            v-for="(label, name) in RATES"
            :key="name"
            :label
            :value="row[name]"
            :currency="currency ?? ''"
            unset="None"
            @change="row[name] = $event"
          />
        </div>
      </fieldset>
      <div class="three">
        <CurrencyField :value="currency" @change="currency = $event" />
        <NumberField
          label="Least layover, without blocks"
          unit="% of the run"
          :value="layover"
          :min="0"
          :max="100"
          :step="1"
          @change="layover = $event"
        />
      </div>
      <label class="check"><input v-model="blocks" type="checkbox" /> Follow the feed’s blocks</label>
    </div>
    <template #actions>
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" @click="save">Save</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.form {
  display: grid;
  gap: 14px;
}
fieldset {
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  padding: 0 0 4px;
  font-weight: 600;
}
.three {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-items: start;
  gap: 10px;
}
</style>
