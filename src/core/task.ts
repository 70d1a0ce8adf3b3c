/** How long work reports and is stopped. Both methods throw `Cancelled` once the user cancels. */
export interface Task {
  /** Cheap enough to call every few thousand steps. */
  checkpoint(): void
  /** `fraction` runs from 0 to 1 over the whole task. */
  progress(step: string, fraction: number): void
}

export const UNWATCHED: Task = { checkpoint() {}, progress() {} }

/** The part of a task between two fractions of its progress. */
export function subtask(task: Task, from: number, to: number): Task {
  return {
    checkpoint: () => task.checkpoint(),
    progress: (step, fraction) => task.progress(step, from + fraction * (to - from)),
  }
}

/** A part of a task that can be cancelled, and whose own progress is not worth showing. */
export function quietly(task: Task): Task {
  return { checkpoint: () => task.checkpoint(), progress: () => task.checkpoint() }
}
