<script setup lang="ts">
import { CircleCheck } from '@lucide/vue'
import { computed, ref } from 'vue'
import { cutInWords } from '../../../shared/area'
import { formatDate, formatSpan } from '../../../shared/format'
import type { SourceSummary } from '../../../shared/overview'
import { keptInWords } from '../../../shared/streets'
import { zonesInWords } from '../../../shared/zones'
import TableStatus from '../../parts/ridership/TableStatus.vue'
import { useImport } from '../../state/import'
import { useProject } from '../../state/project'
import EncodingChoice from './EncodingChoice.vue'
import ProblemItem from './ProblemItem.vue'
import ZoneActions from './ZoneActions.vue'

const KINDS: Record<SourceSummary['kind'], string> = {
  gtfs: 'GTFS timetable',
  edges: 'Table of connections',
  places: 'Places',
  joined: 'Joined table',
  fares: 'Fare structure',
  streets: 'Streets',
  ridership: 'Ridership table',
}

const props = defineProps<{ source: SourceSummary; removable: boolean }>()
const emit = defineEmits<{ remove: [] }>()

const imports = useImport()
const project = useProject()
const confirming = ref(false)
const dates = computed(() => {
  const { dates } = props.source
  return dates ? `${formatDate(dates.first)} to ${formatDate(dates.last)}` : 'No day has service'
})
</script>

<template>
  <article :aria-label="source.fileName">
    <div class="head">
      <div class="names">
        <h3>{{ source.fileName }}</h3>
        <p class="muted">
          {{
            [source.zones ? 'Zones' : KINDS[source.kind], source.publishers.join(', ')]
              .filter(Boolean)
              .join(' · ')
          }}
        </p>
      </div>
      <button
        v-if="
          source.kind === 'gtfs' &&
          !confirming &&
          !project.current?.readOnly &&
          (removable || !project.current?.isSample)
        "
        class="button"
        @click="imports.chooseArea(source)"
      >
        {{ source.cut ? 'Change the area…' : 'Cut to an area…' }}
      </button>
      <template v-if="removable">
        <button v-if="confirming" class="button danger" @click="emit('remove')">
          Remove from the project
        </button>
        <button class="button" @click="confirming = !confirming">
          {{ confirming ? 'Keep' : 'Remove…' }}
        </button>
      </template>
    </div>
    <dl class="counts">
      <div v-for="{ label, count } in source.counts" :key="label">
        <dt class="muted small">{{ label.replaceAll('_', ' ') }}</dt>
        <dd>{{ count.toLocaleString() }}</dd>
      </div>
    </dl>
    <dl v-if="source.kind === 'gtfs' || source.fares" class="facts">
      <template v-if="source.kind === 'gtfs'">
        <dt class="muted">Service</dt>
        <dd>{{ dates }}</dd>
      </template>
      <template v-if="source.cut">
        <dt class="muted">Area</dt>
        <dd>
          <p v-for="line in cutInWords(source.cut)" :key="line">{{ line }}</p>
        </dd>
      </template>
      <template v-if="source.valid">
        <dt class="muted">Valid</dt>
        <dd>{{ formatSpan(source.valid, formatDate) }}, by feed_info.txt</dd>
      </template>
      <template v-if="source.fares"
        ><dt class="muted">Fares</dt>
        <dd>{{ source.fares }}</dd></template
      >
    </dl>
    <p v-if="source.kept" class="muted small">{{ keptInWords(source.kept) }}.</p>
    <p v-for="line in zonesInWords(source)" :key="line" class="muted small">{{ line }}</p>
    <ZoneActions :source />
    <slot />
    <TableStatus v-if="source.ridership" :table="{ ...source, ...source.ridership }" />
    <EncodingChoice v-if="source.encoding" :name="source.name" :encoding="source.encoding" />
    <template v-if="source.problems.length > 0">
      <h4 class="eyebrow">Problems</h4>
      <ul>
        <ProblemItem v-for="(problem, index) in source.problems" :key="index" :problem />
      </ul>
    </template>
    <p v-else class="clean"><CircleCheck :size="16" /> No problems were found.</p>
  </article>
</template>

<style scoped>
article {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  overflow-wrap: anywhere;
}
article + article {
  padding-top: 16px;
  border-top: 1px solid var(--line-strong);
}
.head {
  display: flex;
  align-items: start;
  gap: 8px;
}
.names {
  flex: 1;
}
h3 {
  font-size: 14px;
}
.counts {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(110px, 1fr));
  gap: 8px;
}
.counts div {
  padding: 8px 12px;
  border-radius: 8px;
  background: var(--sunken);
}
.counts dt::first-letter {
  text-transform: uppercase;
}
.counts dd {
  font-size: 18px;
  font-weight: 600;
}
.facts {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 4px 16px;
}
h4 {
  margin: 4px 0 -6px;
}
.clean {
  display: flex;
  align-items: center;
  gap: 6px;
  color: var(--accent);
}
</style>
