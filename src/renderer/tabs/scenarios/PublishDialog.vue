<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import type { Published } from '../../../shared/api/publish'
import AnswerWarnings from '../../parts/answer/AnswerWarnings.vue'
import { call } from '../../state/host/client'
import { deliver } from '../../state/host/deliver'
import { useProject } from '../../state/project'
import { useScenarios } from '../../state/scenarios'
import { useWork } from '../../state/work'
import CurrencyField from '../../ui/CurrencyField.vue'
import { revealFault } from '../../ui/faults'
import ModalDialog from '../../ui/ModalDialog.vue'
import SelectField from '../../ui/SelectField.vue'

const props = defineProps<{ name: string }>()
const emit = defineEmits<{ close: [] }>()
const project = useProject()
const scenarios = useScenarios()
const form = useTemplateRef('form')
const feed = ref<string | null>(null)
const currency = ref<string | null>(null)
const done = shallowRef<(Published & { place: string }) | null>(null)

const feeds = computed(() => project.overview?.feeds ?? [])
const choices = computed(() => [
  { value: null, label: 'All, as a zip of GTFS zips' },
  ...feeds.value.map((value) => ({ value, label: value })),
])
/** A fare structure has no currency of its own. */
const needsCurrency = computed(() => {
  const changes = [scenarios.named(), scenarios.named(props.name)].flatMap((each) => each?.changes ?? [])
  const hasStructure = changes.some(({ kind, off }) => kind === 'fare-structure' && !off)
  return !project.overview?.currency && (hasStructure || project.overview?.costUnit === 'plain')
})

async function publish(): Promise<void> {
  if (revealFault(form.value)) return
  const { name } = props
  const input = { name, feeds: feed.value ? [feed.value] : undefined, currency: currency.value ?? undefined }
  const published = await useWork().run(
    { title: `Exporting ${name} as GTFS`, failureTitle: `Could not export ${name}` },
    (task) => call('scenario.publish', input, task),
  )
  if (published) done.value = { ...published, place: deliver(published.delivery) }
}
</script>

<template>
  <ModalDialog :title="`${name} as GTFS`" @close="emit('close')">
    <template v-if="done">
      <p role="status">
        Exported to {{ done.place }}.
        {{
          done.lost.length > 0
            ? 'GTFS cannot say all of this scenario, so the feed differs from it:'
            : 'The feed says all of this scenario.'
        }}
      </p>
      <AnswerWarnings :warnings="done.lost" />
      <p v-for="note in done.notes" :key="note" class="muted small">{{ note }}</p>
    </template>
    <div v-else ref="form" class="form">
      <p class="muted">
        A whole feed with these changes in it, and the Baseline’s. All else stays as it was imported.
      </p>
      <SelectField v-if="feeds.length > 1" label="Feed" :value="feed" :choices @change="feed = $event" />
      <CurrencyField v-if="needsCurrency" :value="currency" @change="currency = $event" />
    </div>
    <template #actions>
      <button v-if="!done" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" @click="done ? emit('close') : publish()">
        {{ done ? 'Done' : 'Export' }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.form {
  display: grid;
  gap: 14px;
}
p {
  overflow-wrap: anywhere;
}
</style>
