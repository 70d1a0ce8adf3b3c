<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import { DRAWN_NOTE, drawnFindings, findingsColoring } from '../../../../charts/auditMaps'
import { type Finding, FINDING_KINDS } from '../../../../shared/audit'
import {
  auditFormat,
  auditLimits,
  auditSentences,
  causeInWords,
  KIND_WORDS,
  unlistedInWords,
} from '../../../../shared/auditWords'
import { BASELINE } from '../../../../shared/baseline'
import { formatAmountOf, formatCount } from '../../../../shared/format'
import type { NetworkMap, Overview } from '../../../../shared/overview'
import { otherWarnings } from '../../../../shared/shortfalls'
import AnswerWarnings from '../../../parts/answer/AnswerWarnings.vue'
import { usePlaceMap } from '../../../parts/places/usePlaceMap'
import { call } from '../../../state/host/client'
import { deliver } from '../../../state/host/deliver'
import { useNotices } from '../../../state/notices'
import { usePreferences } from '../../../state/preferences'
import { useWork } from '../../../state/work'
import AuditRun from './AuditRun.vue'
import { pairsLayer } from './layer'
import PairButton from './PairButton.vue'
import { useAudit } from './store'

const PAGE = 20

const props = defineProps<{ overview: Overview; network: NetworkMap }>()
const [store, preferences, work, notices] = [useAudit(), usePreferences(), useWork(), useNotices()]
const write = computed(() => auditFormat(store.shown?.audit ?? props.overview))
const pointed = shallowRef<Finding | null>(null)
const [pairsShown, causesShown] = [ref(PAGE), ref(PAGE)]
watch(
  () => [store.cause, store.shown],
  () => {
    pairsShown.value = PAGE
    pointed.value = null
  },
)

/** Those of the open cause, or else all. */
const findings = computed(
  () =>
    store.shown?.audit.findings.filter(({ cause }) => store.cause === null || cause === store.cause) ?? [],
)
const mapped = computed(() => {
  if (!store.shown) return null
  const { audit, set, question } = store.shown
  return {
    set,
    file: question.places,
    scenarios: [question.settings.scenario ?? BASELINE],
    coloring: findingsColoring(audit, store.cause, preferences.palette.isDark ? 'dark' : 'light'),
    note:
      store.cause === null
        ? audit.causes.length > 0
          ? DRAWN_NOTE
          : ''
        : causeInWords(audit.causes[store.cause]),
  }
})
const drawn = computed(
  () =>
    store.shown &&
    !store.isStale &&
    drawnFindings(store.shown.audit, pointed.value ? [pointed.value] : findings.value),
)

usePlaceMap({
  network: props.network,
  shown: () => mapped.value,
  isStale: () => store.isStale,
  hint: () => null,
  describe: (place) => [formatAmountOf(Number(mapped.value?.coloring.values[place] ?? 0), 'finding')],
  pick(place) {
    const finding = findings.value.find(({ origin }) => origin === place)
    if (finding && !store.isStale) open(finding)
  },
  over: () =>
    drawn.value
      ? {
          layer: pairsLayer(drawn.value, preferences.palette),
          named: drawn.value.marks.map(({ name }) => name),
        }
      : null,
})

/** No journey of an overshoot has its lower fare, so that opens at the fare that is paid. */
function open({ kind, origin, destination, fare, instead }: Finding): void {
  store.open(
    origin,
    destination,
    kind === 'overshoot' ? fare : (instead ?? fare),
    kind === 'split' ? 'cheapest' : undefined,
  )
}

async function saveAll(): Promise<void> {
  const question = store.shown?.question
  if (!question) return
  const titles = { title: 'Writing all findings', failureTitle: 'The findings could not be written' }
  const written = await work.run(titles, (task) => call('audit.table', question, task))
  if (written)
    notices.tell(`Wrote ${formatAmountOf(written.rows, 'finding')} to ${deliver(written.delivery)}`)
}
</script>

<template>
  <AuditRun v-slot="{ audit }" title="Loopholes and gaps" question="Where do the fares reward a detour?">
    <div class="run-part">
      <p>{{ auditSentences(audit).join(' ') }}</p>
      <dl class="kinds">
        <div v-for="kind in FINDING_KINDS" :key="kind" :title="KIND_WORDS[kind].meaning">
          <dt class="muted small">{{ KIND_WORDS[kind].title }}</dt>
          <dd :class="{ muted: audit.kinds[kind].pairs === 0 }">
            {{ formatCount(audit.kinds[kind].pairs) }}
          </dd>
        </div>
      </dl>
      <AnswerWarnings :warnings="otherWarnings([audit])" />
      <ul v-if="audit.causes.length > 0" aria-label="Causes">
        <li v-for="(cause, rank) in audit.causes.slice(0, causesShown)" :key="rank" class="cause">
          <button
            class="head"
            :aria-expanded="store.cause === rank"
            @click="store.cause = store.cause === rank ? null : rank"
          >
            <component :is="store.cause === rank ? ChevronDown : ChevronRight" :size="15" class="muted" />
            <span>
              <strong>{{ causeInWords(cause) }}</strong>
              <span class="muted small">{{
                [write.cause(cause), write.risk(cause) ?? []].flat().join(' · ')
              }}</span>
            </span>
          </button>
          <div v-if="store.cause === rank" class="pairs">
            <p class="muted small">{{ KIND_WORDS[cause.kind].meaning }}</p>
            <PairButton
              v-for="finding in findings.slice(0, pairsShown)"
              :key="`${finding.origin} ${finding.destination}`"
              :from="store.names[finding.origin]"
              :to="store.names[finding.destination]"
              :figure="write.finding(finding)"
              :note="write.risk(finding)"
              @point="pointed = $event ? finding : null"
              @click="open(finding)"
            />
            <p v-if="findings.length > pairsShown">
              <button class="link small" @click="pairsShown += 5 * PAGE">Show more pairs</button>
            </p>
            <p v-else-if="cause.pairs > findings.length" class="muted small">
              {{ formatCount(cause.pairs - findings.length) }} more are not listed.
            </p>
          </div>
        </li>
      </ul>
      <p v-if="audit.causes.length > causesShown">
        <button class="link small" @click="causesShown += 5 * PAGE">Show more causes</button>
      </p>
      <p v-if="audit.findings.length > 0" class="muted small">
        {{ unlistedInWords(audit) }} <button class="link small" @click="saveAll">Save all findings…</button>
      </p>
      <p class="muted small">{{ auditLimits(audit).join(' ') }}</p>
      <p v-if="audit.ridership" class="muted small">Trips: {{ audit.ridership.description }}</p>
    </div>
  </AuditRun>
</template>

<style scoped>
.kinds {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
  margin: 0;
}
dd {
  margin: 0;
  font-size: 17px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
}
.cause {
  border-top: 1px solid var(--line);
}
.head {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 6px;
  width: 100%;
  padding: 7px 0;
  text-align: left;
}
.head svg {
  margin-top: 2px;
}
.head > span {
  display: grid;
}
.pairs {
  padding: 0 0 8px 13px;
}
.pairs p {
  padding: 2px 8px;
}
</style>
