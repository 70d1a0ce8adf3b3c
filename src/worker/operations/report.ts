import type { Task } from '../../core/task'
import type { Material } from '../../shared/material'
import type { Written } from '../../report/write'
import { workspace } from './loaded'

export const reportOperations = {
  async writeReport({ material, path }: { material: Material; path: string }, task: Task): Promise<Written> {
    const loaded = workspace()
    // Every query starts a worker, and none should wait for the code that draws charts.
    const { writeReport } = await import('../../report/write')
    return writeReport(material, path, loaded, task)
  },
}
