import type { Task } from '../core/task'

export const MS_BETWEEN_CHECKS = 50

/** The result of work that knows nothing of tasks. A cancel ends the wait, and the caller must then stop the work. */
export function whileWanted<Result>(work: Promise<Result>, task: Pick<Task, 'checkpoint'>): Promise<Result> {
  let timer: NodeJS.Timeout
  return new Promise<Result>((resolve, reject) => {
    timer = setInterval(() => {
      try {
        task.checkpoint()
      } catch (error) {
        reject(error)
      }
    }, MS_BETWEEN_CHECKS)
    work.then(resolve, reject)
  }).finally(() => clearInterval(timer))
}
