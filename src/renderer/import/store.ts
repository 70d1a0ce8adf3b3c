import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { ImportResult } from '../../shared/api/project'
import { call } from '../host/client'
import { tokenOf, type Offered } from '../host/files'
import { useWork } from '../notices/work'
import { useProject } from '../project/store'

export function nameOfFiles(files: Offered[]): string {
  return files.length === 1 ? files[0].name : `${files.length} files`
}

export const useImport = defineStore('import', () => {
  const project = useProject()
  const work = useWork()
  /** Files that wait for the user to say which project they belong in. */
  const undecided = shallowRef<Offered[] | null>(null)
  /** What the summary dialog shows: the outcome of an import, or all sources of the project. */
  const summary = shallowRef<ImportResult | 'sources' | null>(null)

  async function importInto(into: 'new' | 'current', files: Offered[]): Promise<void> {
    undecided.value = summary.value = null
    const name = nameOfFiles(files)
    const titles = { title: `Importing ${name}`, failureTitle: `Could not import ${name}` }
    const result = await work.run(titles, async (task) => {
      const tokens: string[] = []
      for (const file of files) tokens.push(await tokenOf(file, task))
      const imported = await call('project.import', { tokens, into }, task)
      task.onProgress?.({ step: 'Drawing the map', fraction: 1 })
      await project.adopt(imported.project)
      return imported
    })
    summary.value = result ?? null
  }

  /** Opens a project file, or imports timetables. */
  async function receive(files: Offered[]): Promise<void> {
    if (files.length === 0 || work.running) return
    const open = project.current
    const projectFile = files.find((file) => /\.farefront$/i.test(file.name))
    summary.value = null
    if (projectFile) await project.openFile(projectFile)
    else if (!open || open.isSample) await importInto('new', files)
    else if (open.sources.length === 0) await importInto('current', files)
    else undecided.value = files
  }

  return { undecided, summary, receive, importInto }
})
