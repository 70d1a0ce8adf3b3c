<script setup lang="ts">
import { computed, ref } from 'vue'
import { COLUMN_ROLES, type ColumnRole } from '../../../shared/columns'
import { useImport, type Unmapped } from '../../state/import'
import ModalDialog from '../../ui/ModalDialog.vue'

const ROLE_NAMES: Record<ColumnRole, string> = {
  from: 'From',
  to: 'To',
  departure: 'Departure',
  arrival: 'Arrival',
  duration: 'Duration',
  cost: 'Fare or cost',
  line: 'Line',
}
/** Any one role of each group will do. */
const NEEDED: ColumnRole[][] = [['from'], ['to'], ['departure'], ['arrival', 'duration']]

const props = defineProps<{ unmapped: Unmapped }>()
const store = useImport()
const { into, files, preview, tried } = props.unmapped
const start = tried?.columns ?? preview.guess
const width = Math.max(...preview.rows.map((cells) => cells.length))

const header = ref(start.header ?? false)
/** For each column. */
const roles = ref(
  Array.from(
    { length: width },
    (_, column) => COLUMN_ROLES.find((role) => start.roles[role] === column) ?? '',
  ),
)
const missing = computed(() =>
  NEEDED.filter((group) => !group.some((role) => roles.value.includes(role))).map((group) =>
    group.map((role) => ROLE_NAMES[role]).join(' or '),
  ),
)

const nameOf = (column: number): string => (header.value && preview.rows[0][column]) || `Column ${column + 1}`

/** A role is taken from the column that had it. */
function assign(column: number, event: Event): void {
  const role = (event.target as HTMLSelectElement).value as ColumnRole | ''
  roles.value = roles.value.map((other, index) => (index === column ? role : other === role ? '' : other))
}

async function importAgain(): Promise<void> {
  // An empty name keeps the importer from guessing a role that the user left out.
  const columns = COLUMN_ROLES.map((role) => [
    role,
    roles.value.includes(role) ? roles.value.indexOf(role) : '',
  ])
  await store.importInto(into, files, { roles: Object.fromEntries(columns), header: header.value })
}
</script>

<template>
  <ModalDialog
    :title="`What do the columns of ${preview.fileName} hold?`"
    wide
    @close="store.unmapped = null"
  >
    <p v-if="tried" class="callout danger" role="alert">{{ tried.message }}</p>
    <p v-else>Each row is one connection. Choose a role for each column that matters.</p>
    <label class="check"
      ><input v-model="header" type="checkbox" autofocus /> The first row is a header</label
    >
    <div class="rows">
      <table>
        <thead>
          <tr>
            <th v-for="(role, column) in roles" :key="column">
              <label class="field">
                <span class="one-line" :title="nameOf(column)">{{ nameOf(column) }}</span>
                <select class="input" :value="role" @change="assign(column, $event)">
                  <option value="">Not used</option>
                  <option v-for="each in COLUMN_ROLES" :key="each" :value="each">
                    {{ ROLE_NAMES[each] }}
                  </option>
                </select>
              </label>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(cells, row) in preview.rows.slice(header ? 1 : 0)" :key="row">
            <td v-for="(role, column) in roles" :key="column" class="one-line" :class="{ muted: !role }">
              {{ cells[column] }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <template #actions>
      <p class="missing muted small" role="status">
        <template v-if="missing.length > 0">Still needed: {{ missing.join(', ') }}</template>
        <template v-else-if="!roles.includes('cost')">With no fare, each connection costs 1.</template>
      </p>
      <button class="button" @click="store.unmapped = null">Cancel</button>
      <button class="button primary" :disabled="missing.length > 0" @click="importAgain">Import</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
dialog.wide {
  width: fit-content;
  min-width: 680px;
  max-width: calc(100vw - 120px);
}
.rows {
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 8px;
}
table {
  min-width: 100%;
  border-spacing: 0;
}
th {
  min-width: 118px;
  padding: 6px 4px;
  background: var(--sunken);
  font-weight: 600;
  text-align: left;
}
th span {
  padding-left: 8px;
}
select.input {
  font-weight: 400;
}
td {
  max-width: 180px;
  padding: 3px 12px;
  border-top: 1px solid var(--line);
}
.missing {
  flex: 1;
  align-self: center;
}
</style>
