import { computed, shallowReactive, watch } from 'vue'
import type { WorkState } from '../ui/workState'
import { messageOf, type Task } from './host/client'
import { LatestTask } from './host/latestTask'
import { useProject } from './project'
import { useScenarios } from './scenarios'

export interface LiveResult<Input, Result> {
  /** The last result and what it answers. It stays until the next one arrives. */
  shown: { input: Input; result: Result } | null
  state: WorkState
  readonly isStale: boolean
  run(): Promise<void>
  cancel(): void
}

/**
 * Keeps a result for `input` while it is `wanted`, asking again whenever the input's JSON, a scenario or the project
 * changes. A null input has no result.
 */
export function useLiveResult<Input, Result>(
  input: () => Input | null,
  ask: (input: Input, task: Task) => Promise<Result>,
  wanted: () => boolean,
): LiveResult<Input, Result> {
  const project = useProject()
  const scenarios = useScenarios()
  const task = new LatestTask()
  const stamp = computed(() => scenarios.stampOf(scenarios.names))
  const key = computed(() => JSON.stringify(input()) + stamp.value)
  let shownKey = ''
  const live: LiveResult<Input, Result> = shallowReactive({
    shown: null,
    state: { kind: 'idle' },
    get isStale() {
      return live.shown !== null && shownKey !== key.value
    },
    run,
    cancel: () => stop({ kind: 'cancelled' }),
  })

  function stop(state: WorkState): void {
    task.cancel()
    live.state = state
  }

  function clear(state: WorkState): void {
    stop(state)
    live.shown = null
  }

  async function run(): Promise<void> {
    const [asked, askedKey] = [input(), key.value]
    if (asked === null) return clear({ kind: 'idle' })
    live.state = { kind: 'running', progress: null }
    await task.run(
      (signal) =>
        ask(asked, {
          signal,
          onProgress(progress) {
            if (!signal.aborted) live.state = { kind: 'running', progress }
          },
        }),
      (result) => {
        shownKey = askedKey
        live.shown = { input: asked, result }
        live.state = { kind: 'idle' }
      },
      (error) => clear({ kind: 'failed', message: messageOf(error) }),
    )
  }

  watch(
    () => project.current,
    () => clear({ kind: 'idle' }),
    { flush: 'sync' },
  )
  // A result out of view would come back under the name of a scenario that may be gone.
  watch(
    () => scenarios.names.join('\n'),
    () => wanted() || clear({ kind: 'idle' }),
  )
  watch(
    [key, wanted, () => project.current],
    ([, isWanted]) => (isWanted && (!live.shown || live.isStale) ? run() : stop({ kind: 'idle' })),
    { immediate: true },
  )
  return live
}

/** The part of a task that is one of `count` equal pieces of work. */
export function partOf({ signal, onProgress }: Task, index: number, count: number, name: string): Task {
  return {
    signal,
    onProgress: ({ step, fraction }) =>
      onProgress?.({ step: count > 1 ? `${name}: ${step}` : step, fraction: (index + fraction) / count }),
  }
}
