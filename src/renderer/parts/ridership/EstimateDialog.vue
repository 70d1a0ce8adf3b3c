<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { columnTitle } from '../../../shared/columnWords'
import { gravityInWords } from '../../../shared/gravityWords'
import { formatTrips, type Gravity, GRAVITY_DEFAULTS } from '../../../shared/ridership'
import { countsAmong } from '../../../shared/zones'
import { useLiveResult } from '../../state/useLiveResult'
import ModalDialog from '../../ui/ModalDialog.vue'
import NumberField from '../../ui/NumberField.vue'
import SelectField from '../../ui/SelectField.vue'
import { usePlaces } from '../places/store'

const LIKELY = {
  population: /pop|resid|inhab|habit|einwohner/i,
  jobs: /job|employ|empreg|emple|emplo|arbeit/i,
}

const props = defineProps<{ initial: Gravity | null }>()
const emit = defineEmits<{ choose: [terms: Gravity]; close: [] }>()
const places = usePlaces()

const draft = shallowRef<Gravity>(
  props.initial ?? { places: places.files[0] ?? '', population: '', jobs: '', ...GRAVITY_DEFAULTS },
)
const set = useLiveResult(
  () => draft.value.places || null,
  (name) => places.load(name),
  () => true,
)
const columns = computed(() => (set.isStale ? null : set.shown?.result.opportunities) ?? null)
const names = computed(() => countsAmong(columns.value ?? []).map(({ name }) => name))
const terms = computed((): Gravity => {
  const columnFor = (role: keyof typeof LIKELY): string =>
    names.value.find((name) => name === draft.value[role]) ??
    names.value.find((name) => LIKELY[role].test(name)) ??
    ''
  return { ...draft.value, population: columnFor('population'), jobs: columnFor('jobs') }
})
const isWhole = computed(() => terms.value.population !== '' && terms.value.jobs !== '')
const total = computed(() => {
  const residents = columns.value?.find(({ name }) => name === terms.value.population)?.values ?? []
  return Math.round(terms.value.tripRate * residents.reduce((sum, value) => sum + value, 0))
})

const choicesOf = (
  values: string[],
  titleOf = (value: string): string => value,
): { value: string; label: string }[] =>
  values.map((value) => ({ value, label: titleOf(value) || 'Choose a column' }))

function change(changes: Partial<Gravity>): void {
  draft.value = { ...draft.value, ...changes }
}
</script>

<template>
  <ModalDialog title="Estimate ridership" @close="emit('close')">
    <p v-if="places.files.length === 0" class="callout warning">
      An estimate needs zones or places with population and jobs. Import such a file first.
    </p>
    <template v-else>
      <SelectField
        label="Places"
        :value="terms.places"
        :choices="choicesOf(places.files)"
        @change="change({ places: $event })"
      />
      <p v-if="set.state.kind === 'failed'" class="callout danger" role="alert">{{ set.state.message }}</p>
      <p v-else-if="columns && names.length === 0" class="callout warning">
        These places have no number columns, such as population and jobs.
      </p>
      <div v-else class="terms">
        <SelectField
          v-for="(label, role) in { population: 'Population', jobs: 'Jobs' }"
          :key="role"
          :label
          :value="terms[role]"
          :choices="choicesOf(terms[role] ? names : ['', ...names], columnTitle)"
          @change="change({ [role]: $event })"
        />
        <NumberField
          label="Trips for each resident"
          :value="terms.tripRate"
          :min="0.001"
          :max="1000"
          :step="0.05"
          @change="change({ tripRate: $event })"
        />
        <NumberField
          label="A job’s pull halves every"
          unit="km"
          :value="terms.halfDistance"
          :min="0.1"
          :max="10000"
          :step="1"
          @change="change({ halfDistance: $event })"
        />
      </div>
      <p v-if="isWhole" class="callout">
        {{ gravityInWords(terms) }} That makes {{ formatTrips(total) }} trips. Set the rate so that this is
        near the trips that you know of.
      </p>
    </template>
    <template #actions>
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!isWhole" @click="emit('choose', terms)">
        Use the estimate
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.terms {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
  gap: 12px;
}
</style>
