<script setup lang="ts">
import { FileUp, ListChecks, Plus } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import type { Pair } from '../../../shared/api/scenario'
import { formatAmountOf, formatCount } from '../../../shared/format'
import { pairMeansInWords } from '../../../shared/pairMeans'
import { otherWarnings } from '../../../shared/shortfalls'
import { useMapRequests } from '../../map/requests'
import AnswerWarnings from '../../parts/answer/AnswerWarnings.vue'
import ServiceWarnings from '../../parts/answer/ServiceWarnings.vue'
import SingleFeeds from '../../parts/question/SingleFeeds.vue'
import { call } from '../../state/host/client'
import { useNotices } from '../../state/notices'
import { useQuestion } from '../../state/question'
import { readChosen } from '../../state/readChosen'
import EmptyState from '../../ui/EmptyState.vue'
import WorkStatus from '../../ui/WorkStatus.vue'
import { pairRow, summaryOf } from './pairRows'
import PairTable from './PairTable.vue'
import { useComparison } from './results'
import { MOST_PAIRS, pairKey, useCompare } from './store'

const PAGE = 100

const compare = useCompare()
const { overPairs } = useComparison()
const question = useQuestion()
const notices = useNotices()
const map = useMapRequests()
const listed = ref(PAGE)
/** The pairs before the last removal, for as long as nothing else has changed. */
const beforeRemoval = shallowRef<Pair[] | null>(null)

const saved = computed(() => new Set(compare.pairs.map(pairKey)))
const present = computed(
  () => question.question && { from: question.question.from, to: question.question.to },
)
const shown = computed(() => {
  if (!overPairs.shown) return null
  const { input, result } = overPairs.shown
  const objective = input.settings.objective ?? 'fastest'
  const rows = result.rows
    .slice(0, listed.value)
    .map((row, index) => pairRow(input.pairs[index], row, objective))
  return {
    rows,
    objective,
    total: result.rows.length,
    summary: summaryOf(result.rows),
    means: pairMeansInWords(result.rows, objective),
    warnings: otherWarnings([result]),
    shortfalls: result.shortfalls,
  }
})

function save(pairs: Pair[]): Promise<void> {
  beforeRemoval.value = pairs.length < compare.pairs.length ? compare.pairs : null
  return compare.savePairs(pairs)
}

/** Gives how many were new. */
async function add(pairs: Pair[]): Promise<number> {
  const fresh = [...new Map(pairs.map((pair) => [pairKey(pair), pair])).values()].filter(
    (pair) => !saved.value.has(pairKey(pair)),
  )
  const fitting = fresh.slice(0, MOST_PAIRS - compare.pairs.length)
  if (fitting.length < fresh.length) notices.tell(`A project keeps at most ${formatCount(MOST_PAIRS)} pairs.`)
  await save([...compare.pairs, ...fitting])
  return fitting.length
}

async function importTable(): Promise<void> {
  const pairs = await readChosen('table', (token, _name, task) => call('pairs.read', { token }, task))
  if (!pairs) return
  const added = await add(pairs.map(({ from, to }) => ({ from, to })))
  notices.tell(`Added ${formatCount(added)} of the table’s ${formatAmountOf(pairs.length, 'pair')}.`)
  if (pairs.some(({ hadTrips }) => hadTrips))
    notices.warn(
      'The table’s trips are not used here: each pair counts once. To weigh pairs by their trips, import it in the Impact tab.',
    )
}

function open(pair: Pair): void {
  question.change(pair)
  compare.view = 'question'
  void map.fit.trigger('places')
}
</script>

<template>
  <div class="actions">
    <button
      class="button"
      :disabled="!present || saved.has(pairKey(present))"
      @click="present && add([present])"
    >
      <Plus :size="15" /> Add this pair
    </button>
    <button class="button" @click="importTable"><FileUp :size="15" /> Import a table</button>
    <button v-if="beforeRemoval" class="link small" @click="save(beforeRemoval)">Undo removal</button>
    <button v-else-if="compare.pairs.length > 1" class="link small" @click="save([])">Remove all</button>
  </div>
  <EmptyState v-if="compare.pairs.length === 0" :icon="ListChecks" title="No saved pairs yet">
    <p class="muted">
      Save the origins and destinations that matter, and see what a change does to all of them at once. A
      table to import is a CSV file with the columns <strong>from</strong> and <strong>to</strong>, which hold
      names or ids of stops.
    </p>
  </EmptyState>
  <div v-else class="pairs">
    <WorkStatus :state="overPairs.state" @cancel="overPairs.cancel" @run="overPairs.run"
      ><SingleFeeds :choose="compare.shareFeeds"
    /></WorkStatus>
    <div v-if="shown" class="result" :class="{ outdated: overPairs.isStale }">
      <ServiceWarnings :shortfalls="shown.shortfalls" :keeps-date="compare.hasOwnDates" />
      <div>
        <p role="status">
          <strong>{{ shown.summary }}</strong>
        </p>
        <p v-if="shown.means">{{ shown.means }}</p>
        <p class="muted small">Each figure as it is after, over its difference from before.</p>
      </div>
      <PairTable
        :rows="shown.rows"
        :objective="shown.objective"
        @open="open"
        @remove="(gone) => save(compare.pairs.filter((pair) => pairKey(pair) !== pairKey(gone)))"
      />
      <button v-if="shown.total > listed" class="button" @click="listed += 5 * PAGE">
        First {{ formatCount(listed) }} of {{ formatCount(shown.total) }}: show more
      </button>
      <AnswerWarnings :warnings="shown.warnings" />
    </div>
  </div>
</template>

<style scoped>
.actions {
  display: flex;
  gap: 8px;
  padding: 0 16px 10px;
}
.actions .button {
  padding: 0 9px;
}
.link {
  margin-left: auto;
}
.pairs {
  position: relative;
}
.result {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  padding: 0 16px 12px;
}
</style>
