import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { addedRouteId } from '../../../shared/addedRoute'
import type { ChangeContext } from '../../../shared/api/scenario'
import { BASELINE } from '../../../shared/baseline'
import type { Change, Scenario } from '../../../shared/scenario'
import { originsAmong, startInWords } from '../../../shared/startingFares'
import { call, messageOf } from '../../state/host/client'
import { LatestTask } from '../../state/host/latestTask'
import { useNotices } from '../../state/notices'
import { useProject } from '../../state/project'
import { useQuestion } from '../../state/question'
import { useScenarios, type Step } from '../../state/scenarios'
import { useSteps } from '../../ui/useSteps'
import { draftOf, lackOf } from './drafts'
import { readStructure } from './files'
import type { Kind } from './kinds'
import { withDrawnRouteEdited } from './references'

/** A change in its form, not stored yet. */
export interface Draft {
  /** Its place among the scenario's changes: past the last for a new one. */
  index: number
  change: Change
  context: ChangeContext
  /** Where the starting point of new fares falls short of those in force. */
  notes: string[]
}

/** The scenario that is being worked on, which is that of the question, and the change that is open in it. */
export const useEditing = defineStore('editing', () => {
  const project = useProject()
  const scenarios = useScenarios()
  const question = useQuestion()
  const notices = useNotices()
  const opening = new LatestTask()
  const scenario = computed<Scenario>(
    () => scenarios.named(question.draft.scenario) ?? scenarios.named() ?? { name: BASELINE, changes: [] },
  )
  const draft = shallowRef<Draft | null>(null)
  /** Why the draft could not be applied. */
  const fault = ref<string | null>(null)
  const busy = ref(false)
  const renaming = ref(false)

  const steps = useSteps(
    () => draft.value?.change,
    (change) => change && amend(change),
  )

  function close(): void {
    steps.clear()
    opening.cancel()
    draft.value = fault.value = null
    busy.value = false
  }
  // A draft's place and context hold only for the changes that it was opened among.
  const basis = computed(() => JSON.stringify([scenario.value, scenarios.named()]))
  watch([basis, () => project.current], close, { flush: 'sync' })

  async function open(
    index: number,
    make: (context: ChangeContext) => Pick<Draft, 'change' | 'notes'>,
  ): Promise<void> {
    const { name, changes } = scenario.value
    busy.value = true
    await opening.run(
      (signal) => call('scenario.context', { name, changes: changes.slice(0, index) }, { signal }),
      (context) => {
        close()
        draft.value = { index, context, ...make(context) }
      },
      (error) => (close(), notices.report(error)),
    )
  }

  async function put(index: number, change: Change): Promise<void> {
    const { name, changes } = scenario.value
    const label = index < changes.length ? 'editing a change' : 'adding a change'
    const key = index < changes.length - 1 ? await keyOfDrawn(index, change) : undefined
    const edited = (old: Change[]): Change[] =>
      key ? withDrawnRouteEdited(old, index, change, key) : old.toSpliced(index, 1, change)
    if (await scenarios.editChanges(name, label, edited)) close()
  }

  /** The key that a drawn route would have at this place, which depends on the feed that it joins. */
  async function keyOfDrawn(index: number, change: Change): Promise<string | undefined> {
    if (change.kind !== 'add-route') return undefined
    const { name, changes } = scenario.value
    const upToIt = [...changes.slice(0, index), { ...change, off: false }]
    const { routes } = await call('scenario.context', { name, changes: upToIt })
    return routes.findLast(({ id }) => id === addedRouteId(change.name))?.key
  }

  async function putStructure(index: number): Promise<void> {
    const change = await readStructure()
    if (change) await put(index, change)
  }

  function begin(kind: Exclude<Kind, 'price-routes'>): Promise<void> {
    const { changes } = scenario.value
    if (kind === 'fare-structure') return putStructure(changes.length)
    return open(changes.length, (context) => {
      const baseline = scenarios.named()
      const change = draftOf(kind, context, changes)
      const under = scenario.value.name === BASELINE ? [] : (baseline?.changes ?? [])
      const startedAfter = originsAmong([...under, ...changes])
      if (change.kind === 'fares' && startedAfter) change.startedAfter = startedAfter
      return {
        change,
        notes: [...startInWords(change, changes.length, scenario.value, baseline), ...context.notes],
      }
    })
  }

  function edit(index: number): Promise<void> {
    const change = scenario.value.changes[index]
    return change.kind === 'fare-structure' ? putStructure(index) : open(index, () => ({ change, notes: [] }))
  }

  /** Opens the fare editor on the baseline. */
  function priceBaseline(): Promise<void> {
    question.setScenario(BASELINE)
    return begin('fares')
  }

  /** Completes the last edit, and is undone with it. */
  function amend(change: Change): void {
    if (draft.value) draft.value = { ...draft.value, change }
  }

  function revise(change: Change): void {
    if (JSON.stringify(change) !== JSON.stringify(draft.value?.change)) steps.record()
    amend(change)
    fault.value = null
  }

  /** A change that would not apply stays in its form, with the reason. */
  async function apply(change: Change): Promise<void> {
    const opened = draft.value
    fault.value = lackOf(change)
    if (!opened || fault.value || busy.value) return
    const { name, changes } = scenario.value
    busy.value = true
    try {
      const faults = await call('scenario.check', {
        name,
        changes: [...changes.slice(0, opened.index), change],
      })
      if (draft.value?.context !== opened.context) return
      fault.value = faults[opened.index]
      if (!fault.value) await put(opened.index, change)
    } catch (error) {
      fault.value = messageOf(error)
    } finally {
      busy.value = false
    }
  }

  /** Turns to the scenario that a step left. */
  async function show(made: Promise<Step | null>): Promise<Step | null> {
    const step = await made
    if (step?.after) question.setScenario(step.after.name)
    return step
  }

  return {
    scenario,
    draft,
    fault,
    busy,
    renaming,
    begin,
    edit,
    priceBaseline,
    revise,
    amend,
    steps,
    apply,
    close,
    show,
  }
})
