import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { Progress } from '../ui/workState'
import { isCancellation, messageOf, type Task } from './host/client'

export interface Work {
  /** "Importing hart.zip" */
  title: string
  /** "hart.zip could not be imported" */
  failureTitle: string
}

/** Work that the user waits for, one at a time, behind a dialog with its progress and Cancel. */
export const useWork = defineStore('work', () => {
  const running = shallowRef<Work | null>(null)
  const progress = shallowRef<Progress | null>(null)
  const failure = shallowRef<{ title: string; message: string } | null>(null)
  let controller = new AbortController()

  /** Undefined if the work failed or was cancelled, or if other work is running. */
  async function run<Result>(
    work: Work,
    perform: (task: Task) => Promise<Result>,
  ): Promise<Result | undefined> {
    if (running.value) return undefined
    controller = new AbortController()
    running.value = work
    progress.value = failure.value = null
    try {
      return await perform({ signal: controller.signal, onProgress: (now) => (progress.value = now) })
    } catch (error) {
      if (!isCancellation(error)) failure.value = { title: work.failureTitle, message: messageOf(error) }
      return undefined
    } finally {
      running.value = null
    }
  }

  return { running, progress, failure, run, cancel: () => controller.abort() }
})
