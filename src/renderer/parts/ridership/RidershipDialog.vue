<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { formatAmountOf, formatCount } from '../../../shared/format'
import { formatTrips, type RidershipChoices } from '../../../shared/ridership'
import { directionOf, sheetAmong } from '../../../shared/ridershipChoices'
import { call } from '../../state/host/client'
import { useProject } from '../../state/project'
import { readChosen } from '../../state/readChosen'
import ModalDialog from '../../ui/ModalDialog.vue'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import SelectField from '../../ui/SelectField.vue'
import { usePlaces } from '../places/store'
import MatchTable from './MatchTable.vue'
import { type Table, useRidership } from './store'
import { unknownTripsInWords, useIds } from './useIds'

const DIRECTIONS: { value: 'rows' | 'columns'; label: string }[] = [
  { value: 'rows', label: 'Rows, down the side' },
  { value: 'columns', label: 'Columns, across the top' },
]

const props = defineProps<{ table: Table }>()
const store = useRidership()
const places = usePlaces()
const project = useProject()
const { name, sheets } = props.table
const stored = store.drafts.get(name) ?? props.table.choices

const draft = shallowRef<RidershipChoices>({
  ...stored,
  sheet: stored.sheet ?? sheets[0].name,
  ends: stored.ends && !places.files.includes(stored.ends) ? undefined : stored.ends,
})
const notes = shallowRef<string[]>([])
const { found, failure } = useIds(() => ({ table: name, choices: draft.value }))

const sheet = computed(() => sheetAmong(name, sheets, draft.value.sheet))
const origins = computed(() => directionOf(sheet.value, draft.value))
const needsDirection = computed(() => sheet.value.shape === 'square' && !origins.value)
const unknown = computed(() => found.value?.ids.filter(({ match }) => !match) ?? [])
const respelled = computed(() => unknown.value.filter(({ isRespelling }) => isRespelling))
/** Ids that were matched before, or by a look-up, go last. A match by hand keeps its place under the pointer. */
const settled = shallowRef(new Set(stored.matches?.map(([id]) => id)))
const listed = computed(() =>
  (found.value?.ids ?? []).toSorted(
    (a, b) => Number(settled.value.has(a.id)) - Number(settled.value.has(b.id)),
  ),
)
const sets = computed(() => {
  const { ends } = draft.value
  return ends === undefined ? places.files : ends === null ? [] : [ends]
})
const sheetChoices = sheets.map(({ name: value, columns }) => ({
  value,
  label: columns.length === 1 ? `${value} (${formatTrips(Math.round(columns[0].trips))} trips)` : value,
}))
const endChoices = computed((): { value: string | null | undefined; label: string }[] => [
  { value: undefined, label: 'Whichever has them' },
  { value: null, label: 'Stops' },
  ...places.files.map((file) => ({ value: file, label: `Places of ${file}` })),
])
const example = computed(() => {
  const cell = found.value?.largest
  if (!cell || !origins.value) return null
  const [from, to] = origins.value === 'rows' ? [cell.row, cell.column] : [cell.column, cell.row]
  return `As chosen, its largest cell is ${formatTrips(cell.trips)} trips from ${from} to ${to}.`
})

function change(changes: RidershipChoices): void {
  draft.value = { ...draft.value, ...changes }
  store.drafts.set(name, draft.value)
}

function cancel(): void {
  store.drafts.delete(name)
  store.editing = null
}

function match(pairs: [string, string | null][]): void {
  const matches = new Map(draft.value.matches)
  for (const [id, target] of pairs) {
    if (target === null) matches.delete(id)
    else matches.set(id, target)
  }
  change({ matches: [...matches] })
}

async function lookUp(): Promise<void> {
  const read = await readChosen('table', (token, _name, task) =>
    call('ridership.lookUp', { table: name, choices: draft.value, token }, task),
  )
  if (!read) return
  notes.value = read.notes
  match(read.matches)
  settled.value = new Set(draft.value.matches?.map(([id]) => id))
}
</script>

<template>
  <ModalDialog :title="`How to read ${table.fileName}`" wide @close="store.editing = null">
    <div v-if="sheets.length > 1 || sheet.shape === 'square' || places.files.length > 0" class="choices">
      <SelectField
        v-if="sheets.length > 1"
        label="Sheet"
        :value="sheet.name"
        :choices="sheetChoices"
        @change="change({ sheet: $event })"
      />
      <div v-if="sheet.shape === 'square'" class="field">
        <SegmentedControl
          label="The origins are its"
          :choices="DIRECTIONS"
          :model-value="origins"
          @update:model-value="change({ origins: $event })"
        />
        <p class="muted small">
          <template v-if="sheet.origins">
            {{ sheet.origins.words }}, which suggests {{ sheet.origins.guess }}.
          </template>
          <template v-else>The table does not say. Most have their origins in rows.</template>
          {{ example }}
        </p>
      </div>
      <SelectField
        v-if="places.files.length > 0"
        label="Its ids name"
        :value="draft.ends"
        :choices="endChoices"
        @change="change({ ends: $event })"
      />
    </div>
    <p v-if="!project.network" class="callout warning">
      Ids can be matched once the project has a timetable.
    </p>
    <p v-else-if="failure" class="callout danger" role="alert">{{ failure }}</p>
    <template v-else-if="found">
      <p v-if="found.doubt" class="callout warning">{{ found.doubt }} Say above which are meant.</p>
      <p v-for="warning in found.warnings" :key="warning" class="callout warning">{{ warning }}</p>
      <div class="matching">
        <h3>
          <template v-if="unknown.length > 0">
            {{ formatCount(unknown.length) }} of {{ formatAmountOf(found.count, 'id') }}
            {{ unknown.length === 1 ? 'is' : 'are' }} unknown
          </template>
          <template v-else>Every id is known</template>
        </h3>
        <button
          v-if="respelled.length > 0"
          class="button"
          @click="match(respelled.map(({ id, guesses }) => [id, guesses[0].target]))"
        >
          Match the {{ formatCount(respelled.length) }} that differ only in spelling
        </button>
        <button class="button" @click="lookUp"><FileUp :size="15" /> Use a look-up table…</button>
      </div>
      <p v-if="notes.length > 0" class="callout" role="status">{{ notes.join(' ') }}</p>
      <MatchTable v-if="listed.length > 0" :ids="listed" :sets @match="(id, to) => match([[id, to]])" />
    </template>
    <p v-else class="muted">Looking for its ids…</p>
    <template #actions>
      <p class="outcome muted small" role="status">
        <template v-if="needsDirection">Still needed: where the origins are.</template>
        <template v-else-if="found && found.unknownTrips > 0">
          {{ unknownTripsInWords(found) }} have an unknown end, and will be left out.
        </template>
        <template v-else-if="found && unknown.length > 0">No trips have an unknown end.</template>
      </p>
      <button class="button" @click="cancel">Cancel</button>
      <button class="button primary" :disabled="needsDirection" @click="store.saveChoices(name, draft)">
        Save
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
dialog.wide {
  width: min(860px, 100vw - 80px);
}
.choices {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
  gap: 12px 16px;
}
.matching {
  display: flex;
  align-items: center;
  gap: 8px;
}
h3 {
  flex: 1;
  font-size: 14px;
}
.outcome {
  flex: 1;
  align-self: center;
}
</style>
