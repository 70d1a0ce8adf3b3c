<script setup lang="ts">
import { ArrowDown, ArrowUp, Ellipsis, Pencil, Trash2 } from '@lucide/vue'
import { computed, useId } from 'vue'
import type { ChangeEffect } from '../../../shared/api/scenario'
import { describeChange, shortfallInWords } from '../../../shared/describeChange'
import type { NetworkMap } from '../../../shared/overview'
import type { Change } from '../../../shared/scenario'
import { startInWords } from '../../../shared/startingFares'
import { lookupIn } from '../../parts/changes/names'
import { useScenarios } from '../../state/scenarios'
import MenuButton, { type MenuItem } from '../../ui/MenuButton.vue'
import { useEditing } from './editing'
import { KINDS } from './kinds'

/** `faults` says for each change why it cannot be applied, if it cannot. */
const props = defineProps<{ network: NetworkMap; faults: (string | null)[]; effects: ChangeEffect[] }>()
const scenarios = useScenarios()
const editing = useEditing()
const id = useId()
const names = computed(() => lookupIn(props.network, editing.scenario.changes).names)
/** For each change, what is said of it, and of the Baseline's changes that it is the last to override. */
const remarks = computed(() => {
  const { name, changes } = editing.scenario
  const baseline = scenarios.named()
  function overridden({ index, extent }: ChangeEffect): string[] {
    const change = baseline?.changes[index]
    const lead = `In this scenario, it replaces ${extent === 'part' ? 'part of ' : ''}the Baseline’s change ${index + 1}`
    return change ? [`${lead}: “${describeChange(change, names.value)}”`] : []
  }
  return changes.map((change, index) => {
    const own = props.effects.filter((each) => each.scenario === name && each.index === index)
    const under = props.effects.filter(
      ({ scenario, by, carriedOver }) =>
        scenario !== name && !carriedOver && by.findLast((ref) => ref.scenario === name)?.index === index,
    )
    return [
      ...own.map((effect) => `This ${shortfallInWords(effect)}`),
      ...(own.at(0)?.extent === 'none' ? [] : startInWords(change, index, editing.scenario, baseline)),
      ...under.flatMap(overridden),
    ]
  })
})

function alter(label: string, make: (changes: Change[]) => Change[]): void {
  void scenarios.editChanges(editing.scenario.name, label, make)
}

function toggle(index: number): void {
  alter(`switching a change ${editing.scenario.changes[index].off ? 'on' : 'off'}`, (changes) => {
    const { off, ...change } = changes[index]
    return changes.with(index, off ? change : { ...change, off: true })
  })
}

function itemsFor(index: number): MenuItem[] {
  const move = (label: string, icon: MenuItem['icon'], to: number): MenuItem[] => {
    const swap = (changes: Change[]): Change[] => changes.with(index, changes[to]).with(to, changes[index])
    return to in editing.scenario.changes ? [{ label, icon, run: () => alter('moving a change', swap) }] : []
  }
  return [
    ...move('Move up', ArrowUp, index - 1),
    ...move('Move down', ArrowDown, index + 1),
    {
      label: 'Remove',
      icon: Trash2,
      run: () => alter('removing a change', (changes) => changes.toSpliced(index, 1)),
    },
  ]
}
</script>

<template>
  <ol aria-label="Changes">
    <li v-for="(change, index) in editing.scenario.changes" :key="index">
      <button
        class="switch"
        role="switch"
        :aria-checked="!change.off"
        :aria-labelledby="`${id}-${index}`"
        :title="change.off ? 'Switch on' : 'Switch off'"
        @click="toggle(index)"
      >
        <span class="toggle" />
      </button>
      <p :id="`${id}-${index}`" :class="{ off: change.off }">
        <span v-if="editing.scenario.changes.length > 1" class="number muted">{{ index + 1 }}</span>
        <component :is="KINDS[change.kind].icon" :size="14" class="muted" />
        {{ describeChange(change, names) }}
      </p>
      <button
        class="icon-button"
        :aria-label="`Edit change ${index + 1}`"
        title="Edit"
        @click="editing.edit(index)"
      >
        <Pencil :size="14" />
      </button>
      <MenuButton
        class="icon-button"
        :aria-label="`Move or remove change ${index + 1}`"
        title="Move or remove"
        :items="itemsFor(index)"
      >
        <Ellipsis :size="16" />
      </MenuButton>
      <p v-if="faults[index]" class="callout danger small" role="alert">
        {{ faults[index] }} Edit this change, or switch it off.
      </p>
      <p v-for="remark in remarks[index]" :key="remark" class="callout warning small">{{ remark }}</p>
    </li>
  </ol>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: 36px minmax(0, 1fr) auto auto;
  align-items: start;
  margin-right: -4px;
  padding: 4px 0;
  border-top: 1px solid var(--line);
}
.switch {
  height: 28px;
}
p {
  padding: 5px 4px 4px 0;
  overflow-wrap: anywhere;
}
p svg {
  margin-right: 2px;
  vertical-align: -2px;
}
.number {
  margin-right: 6px;
}
.off {
  color: var(--muted);
  text-decoration: line-through;
}
.callout {
  grid-column: 2 / -1;
  margin-bottom: 4px;
  padding: 6px 10px;
}
</style>
