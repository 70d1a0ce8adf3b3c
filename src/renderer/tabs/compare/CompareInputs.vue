<script setup lang="ts">
import { computed } from 'vue'
import { formatDate } from '../../../shared/format'
import type { NetworkMap, Overview } from '../../../shared/overview'
import QuestionPanel from '../../parts/question/QuestionPanel.vue'
import type { Version } from '../../parts/question/versions'
import VersionsNote from '../../parts/question/VersionsNote.vue'
import { useQuestion } from '../../state/question'
import SideFields from './SideFields.vue'
import { useCompare } from './store'

defineProps<{ overview: Overview; network: NetworkMap }>()
const compare = useCompare()
const question = useQuestion()

/** The date of the first side, where the second has another. */
const oddDate = computed(() => {
  const [before, after] = [compare.before, compare.after].map(({ date }) => date ?? question.settings.date)
  return before === after ? undefined : before
})

function compareVersions(versions: Version[]): void {
  // Each version then opens on a typical day of its own.
  question.change({ date: undefined, feeds: undefined })
  compare.changeSide('before', { feeds: versions[0].feeds, date: undefined })
  compare.changeSide('after', { feeds: versions[versions.length - 1].feeds, date: undefined })
}

function shareDate(): void {
  question.change({ date: oddDate.value })
  compare.changeSide('before', { date: undefined })
  compare.changeSide('after', { date: undefined })
}
</script>

<template>
  <QuestionPanel :overview :network>
    <template #service>
      <VersionsNote v-slot="{ versions }" :feeds="compare.before.feeds && compare.after.feeds">
        <button class="link" @click="compareVersions(versions)">Compare the versions</button>
      </VersionsNote>
      <SideFields side="before" :overview />
      <SideFields side="after" :overview>
        <button class="link small swap" aria-label="Swap before and after" @click="compare.swap">Swap</button>
      </SideFields>
      <button v-if="oddDate" class="link small share" @click="shareDate">
        Use {{ formatDate(oddDate) }} for both
      </button>
    </template>
  </QuestionPanel>
</template>

<style scoped>
.swap {
  margin-left: auto;
}
.share {
  justify-self: start;
  margin-top: -8px;
}
</style>
