<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { Shares } from '../../../../shared/answer'
import { formatCount, formatShare, formatShortJourneyCount } from '../../../../shared/format'
import ModalDialog from '../../../ui/ModalDialog.vue'
import SegmentedControl from '../../../ui/SegmentedControl.vue'
import UsedName from './UsedName.vue'

type Kind = 'stops' | 'links' | 'edges'

const BATCH = 200
const TITLES: Record<Kind, string> = { stops: 'Stops', links: 'Links', edges: 'Edges' }

/** `covered` says which journeys the shares are of. */
const props = defineProps<{ shares: Shares; covered: string }>()
const emit = defineEmits<{ close: [] }>()

const kinds = (Object.keys(TITLES) as Kind[]).filter((kind) => props.shares[kind].length > 0)
const kind = ref<Kind>('stops')
const limit = ref(BATCH)
watch(kind, () => (limit.value = BATCH))
const all = computed(() => props.shares[kind.value])
</script>

<template>
  <ModalDialog title="Shares of journeys" wide @close="emit('close')">
    <p v-if="kinds.length === 0">This journey is a walk all the way, and uses no stop.</p>
    <template v-else>
      <SegmentedControl
        v-model="kind"
        :label="covered"
        :choices="kinds.map((value) => ({ value, label: TITLES[value] }))"
      />
      <table>
        <thead class="field-label">
          <tr>
            <th>{{ TITLES[kind] }}</th>
            <th>Used by</th>
            <th>Share</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(used, index) in all.slice(0, limit)" :key="index">
            <td v-if="'edge' in used">Edge {{ used.edge }}</td>
            <td v-else><UsedName :used /></td>
            <td class="figures">{{ formatShortJourneyCount({ count: used.count, exact: shares.exact }) }}</td>
            <td class="figures">{{ formatShare(used.share) }}</td>
          </tr>
        </tbody>
      </table>
      <button v-if="all.length > limit" class="link" @click="limit += BATCH">
        Show more ({{ formatCount(all.length - limit) }} to go)
      </button>
    </template>
    <template #actions>
      <button class="button primary" @click="emit('close')">Done</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
table {
  border-spacing: 0;
  font-size: 13px;
}
th,
td {
  padding: 4px 0;
  border-bottom: 1px solid var(--line);
  text-align: left;
}
tr > :not(:first-child) {
  padding-left: 20px;
  text-align: right;
  white-space: nowrap;
}
</style>
