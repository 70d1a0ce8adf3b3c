import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { BASELINE } from '../../shared/baseline'
import type { Change, Scenario } from '../../shared/scenario'
import { call } from './host/client'
import { useNotices } from './notices'
import { useProject } from './project'

/** One edit. A scenario is null on the side where it does not exist. */
export interface Step {
  /** What Undo would take back: "deleting Night buses". */
  label: string
  before: Scenario | null
  after: Scenario | null
  /** Its place among the scenarios, to which it returns after being deleted. */
  position?: number
}

const MOST_STEPS = 200

/** The project's scenarios. Each edit is stored at once, and gives its step, or null if it did not happen. */
export const useScenarios = defineStore('scenarios', () => {
  const project = useProject()
  const notices = useNotices()
  /** The baseline first. */
  const all = shallowRef<Scenario[]>([])
  const names = computed(() => all.value.map(({ name }) => name))
  const done = shallowRef<Step[]>([])
  const undone = shallowRef<Step[]>([])
  const newNames = new Map<string, string>()
  let queue: Promise<unknown> = Promise.resolve()

  watch(
    () => project.current,
    (open) => {
      newNames.clear()
      done.value = undone.value = []
      all.value = open?.scenarios ?? []
    },
    { immediate: true, flush: 'sync' },
  )

  const named = (name: string = BASELINE): Scenario | undefined =>
    all.value.find((each) => each.name === name)

  const applied = computed(
    () =>
      new Map(
        all.value.map(({ name, changes }) => [name, JSON.stringify(changes.filter(({ off }) => !off))]),
      ),
  )
  /** Differs whenever an answer in one of these scenarios may. */
  const stampOf = (of: (string | undefined)[]): string =>
    [BASELINE, ...of].map((name) => applied.value.get(name ?? BASELINE)).join()

  /** What the scenario that had this name is called now. Undefined if it is gone. */
  const presentName = (name: string): string | undefined =>
    [name, newNames.get(name)].find((each) => each !== undefined && names.value.includes(each))

  const isTaken = (name: string, except?: string): boolean =>
    names.value.some((each) => each !== except && each.toLowerCase() === name.toLowerCase())

  function freeName(wanted: string): string {
    let name = wanted
    for (let copy = 2; isTaken(name); copy++) name = `${wanted} ${copy}`
    return name
  }

  /** Edits wait their turn, so that each starts from what the last one left. */
  function inTurn(edit: () => Promise<Step | null>): Promise<Step | null> {
    const open = project.current
    const result = queue
      .then(() => (project.current === open ? edit() : null))
      .catch((error) => (notices.report(error), null))
    queue = result
    return result
  }

  async function store({ before, after, position }: Step): Promise<void> {
    const stored = after
      ? await call('scenario.save', { scenario: after, replaces: before?.name, position })
      : await call('scenario.remove', { name: before?.name ?? '' })
    if (before && after && before.name !== after.name) {
      for (const [old, now] of newNames) if (now === before.name) newNames.set(old, after.name)
      newNames.set(before.name, after.name)
    }
    all.value = stored
    if (after?.name === BASELINE) await project.refreshOverview().catch(notices.report)
  }

  function record(step: Step): Step {
    done.value = [...done.value, step].slice(-MOST_STEPS)
    undone.value = []
    return step
  }

  function edit(
    name: string,
    label: string,
    make: (before: Scenario) => Scenario | null,
  ): Promise<Step | null> {
    return inTurn(async () => {
      const before = named(name)
      if (!before) return null
      const step = { label, before, after: make(before), position: names.value.indexOf(name) }
      if (JSON.stringify(step.after) === JSON.stringify(before)) return step
      await store(step)
      return record(step)
    })
  }

  function add(wanted: string, changes: Change[] = []): Promise<Step | null> {
    return inTurn(async () => {
      const after = { name: freeName(wanted), changes }
      const step = { label: `making ${after.name}`, before: null, after }
      await store(step)
      return record(step)
    })
  }

  /** `token` is that of a JSON file. */
  function importFile(token: string): Promise<Step | null> {
    return inTurn(async () => {
      all.value = await call('scenario.import', { token })
      const after = all.value[all.value.length - 1]
      return record({ label: `importing ${after.name}`, before: null, after })
    })
  }

  /** Takes back the last step of one list, and puts its reverse on the other. */
  function reverse(from: typeof done, to: typeof done): Promise<Step | null> {
    return inTurn(async () => {
      const last = from.value.at(-1)
      if (!last) return null
      const step = { ...last, before: last.after, after: last.before }
      await store(step)
      from.value = from.value.slice(0, -1)
      to.value = [...to.value, step]
      return step
    })
  }

  return {
    all,
    names,
    done,
    undone,
    named,
    stampOf,
    presentName,
    isTaken,
    freeName,
    add,
    importFile,
    rename: (name: string, to: string) => edit(name, `renaming ${name}`, (old) => ({ ...old, name: to })),
    remove: (name: string) => edit(name, `deleting ${name}`, () => null),
    editChanges: (name: string, label: string, make: (changes: Change[]) => Change[]) =>
      edit(name, `${label} in ${name}`, (old) => ({ ...old, changes: make(old.changes) })),
    undo: () => reverse(done, undone),
    redo: () => reverse(undone, done),
  }
})

/** Keeps a stored name of a scenario alive: `set` gets its new name, or undefined once it is gone. */
export function followScenario(
  get: () => string | null | undefined,
  set: (name: string | undefined) => void,
): void {
  const scenarios = useScenarios()
  watch(
    [get, () => scenarios.names],
    ([name]) => {
      if (typeof name === 'string' && !scenarios.names.includes(name)) set(scenarios.presentName(name))
    },
    { immediate: true },
  )
}
