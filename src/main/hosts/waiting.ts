import { setTimeout } from 'node:timers/promises'
import type { Task } from '../../core/task'

const MS_BETWEEN_CHECKS = 50

/** The result of work that knows nothing of tasks. A cancel ends the wait, and the caller must then stop the work. */
export async function whileWanted<Result>(
  work: Promise<Result>,
  task: Pick<Task, 'checkpoint'>,
): Promise<Result> {
  const settled = work.then(
    () => true,
    () => true,
  )
  while (!(await Promise.race([settled, setTimeout(MS_BETWEEN_CHECKS, false)]))) task.checkpoint()
  return work
}
