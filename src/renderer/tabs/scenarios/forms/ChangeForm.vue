<script setup lang="ts">
import { Redo2, Undo2 } from '@lucide/vue'
import { until } from '@vueuse/core'
import { computed, onMounted, useTemplateRef } from 'vue'
import { FARE_CHANGES } from '../../../../shared/baseline'
import { describeChange } from '../../../../shared/describeChange'
import type { NetworkMap } from '../../../../shared/overview'
import { lookupIn } from '../../../parts/changes/names'
import StopField from '../../../parts/question/StopField.vue'
import { newStopsAsPlaces } from '../../../state/newStops'
import { useProject } from '../../../state/project'
import AmountField from '../../../ui/AmountField.vue'
import { revealFault } from '../../../ui/faults'
import OptionalNumber from '../../../ui/OptionalNumber.vue'
import RouteField from '../../../ui/RouteField.vue'
import { useUndoKeys } from '../../../ui/useSteps'
import DraftEffect from '../DraftEffect.vue'
import DraftPreview from '../DraftPreview.vue'
import { lackOf } from '../drafts'
import { useDrawing } from '../drawing'
import { useEditing, type Draft } from '../editing'
import { KINDS } from '../kinds'
import { isDrawn } from '../lines'
import CourseFields from './CourseFields.vue'
import LineFields from './LineFields.vue'
import NewRouteFields from './NewRouteFields.vue'
import PercentFields from './PercentFields.vue'
import PeriodFields from './PeriodFields.vue'
import StopFields from './StopFields.vue'

/** Stands beside the map, and not over it, since clicks on the map fill it in. */
const props = defineProps<{ draft: Draft; network: NetworkMap }>()
const editing = useEditing()
const project = useProject()
const fields = useTemplateRef('fields')
const drawing = useDrawing()
const lookup = computed(() => lookupIn(props.network, drawing.earlier))
const change = computed(() => props.draft.change)
const route = computed(() =>
  props.draft.context.routes.find(
    ({ key, id }) => 'route' in change.value && [key, id].includes(change.value.route),
  ),
)
const isNew = computed(() => props.draft.index >= editing.scenario.changes.length)

onMounted(() => fields.value?.querySelector<HTMLElement>('input[role="combobox"], .input input')?.focus())

useUndoKeys((way) => editing.steps[way]())

async function apply(): Promise<void> {
  await until(() => drawing.isSettled).toBe(true)
  if (!revealFault(fields.value)) await editing.apply(change.value)
}
</script>

<template>
  <div class="form" role="form" :aria-label="KINDS[change.kind].title">
    <div class="head">
      <div class="title">
        <p class="eyebrow one-line">{{ editing.scenario.name }}</p>
        <h2>{{ KINDS[change.kind].title }}</h2>
      </div>
      <button
        class="icon-button"
        aria-label="Undo in this change"
        title="Undo"
        aria-keyshortcuts="Control+Z"
        :disabled="!editing.steps.canUndo"
        @click="editing.steps.undo"
      >
        <Undo2 :size="16" />
      </button>
      <button
        class="icon-button"
        aria-label="Redo in this change"
        title="Redo"
        aria-keyshortcuts="Control+Shift+Z"
        :disabled="!editing.steps.canRedo"
        @click="editing.steps.redo"
      >
        <Redo2 :size="16" />
      </button>
    </div>
    <div ref="fields" class="fields">
      <RouteField
        v-if="'route' in change"
        label="Route"
        :routes="draft.context.routes"
        :chosen="route"
        @choose="drawing.chooseRoute"
      />
      <template v-if="change.kind === 'scale-fares'">
        <PercentFields
          label="All fares go"
          :up="{ label: 'Up', max: 10_000 }"
          :down="{ label: 'Down', max: 100 }"
          :percent="change.percent"
          @change="editing.revise({ ...change, percent: $event })"
        />
      </template>
      <AmountField
        v-else-if="change.kind === 'price-routes'"
        label="Price of a ride"
        :value="change.amount"
        :currency="project.overview?.currency ?? ''"
        @change="editing.revise({ ...change, amount: $event })"
      />
      <template v-else-if="change.kind === 'close-stop'">
        <StopField
          label="Stop"
          :chosen="lookup.stop(change.stop) ?? null"
          :network
          :added="newStopsAsPlaces(drawing.earlier)"
          @choose="editing.revise({ ...change, stop: $event.key })"
        />
        <p class="muted small">
          Runs still pass at their usual times, but nobody gets on or off. A station closes whole.
        </p>
      </template>
      <template v-else-if="change.kind === 'pace'">
        <PercentFields
          label="Between stops it moves"
          :up="{ label: 'Faster', max: 1000 }"
          :down="{ label: 'Slower', max: 90 }"
          :percent="change.percent"
          @change="editing.revise({ ...change, percent: $event })"
        />
        <OptionalNumber
          label="Dwell at each stop"
          unit="s"
          unset="As in the timetable"
          :value="change.dwell"
          :max="3600"
          @change="editing.revise({ ...change, dwell: $event })"
        />
        <p class="muted small">Each run still leaves its first stop at the same time.</p>
      </template>
      <template v-else-if="change.kind === 'headway'">
        <PeriodFields :hours="change" @change="editing.revise({ ...change, ...$event })" />
        <p class="muted small">
          These replace the runs that leave the first stop in those hours, in each direction, on those of the
          days on which the route runs.
        </p>
      </template>
      <NewRouteFields
        v-else-if="change.kind === 'add-route'"
        :route="change"
        :context="draft.context"
        :network
        @change="editing.revise({ ...change, ...$event })"
      />
      <StopFields
        v-else-if="change.kind === 'add-stop' || change.kind === 'move-stop'"
        :change
        :network
        :has-zones="draft.context.zones.length > 0"
      />
      <LineFields v-else-if="isDrawn(change) && change.route" :change :network />
      <CourseFields
        v-else-if="(change.kind === 'shorten-route' || change.kind === 'skip-stops') && change.route"
        :change
      />
      <p v-if="!isDrawn(change) && !lackOf(change)" class="callout">
        {{ describeChange(change, lookup.names) }}
      </p>
      <DraftPreview :change />
    </div>
    <DraftEffect v-if="!FARE_CHANGES.includes(change.kind)" :change />
    <div class="actions">
      <p class="field-error" role="alert">{{ editing.fault }}</p>
      <button class="button" @click="editing.close">Cancel</button>
      <button class="button primary" :disabled="editing.busy" @click="apply">
        {{ isNew ? 'Add the change' : 'Save the change' }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.form {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.title {
  flex: 1;
  min-width: 0;
}
.head {
  display: flex;
  align-items: center;
  padding: 10px 16px 6px;
}
.fields {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 10px;
  padding: 2px 16px 10px;
  overflow-y: auto;
}
.actions {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 10px 16px;
  border-top: 1px solid var(--line);
}
.actions p {
  flex: 1;
}
</style>
