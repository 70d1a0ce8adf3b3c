import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { ImportResult } from '../../shared/api/project'
import type { GridRequest } from '../../shared/zones'
import { call, type Task } from './host/client'
import { pickFiles, tokenOf } from './host/files'
import { useImport } from './import'
import { useProject } from './project'
import { useWork } from './work'

/** Joining a table and laying a grid. Each adds a source, and shows its summary as an import does. */
export const useZones = defineStore('zones', () => {
  const project = useProject()
  const imports = useImport()
  const work = useWork()
  /** Set while the grid's dialog is open, with the zones that it offers first, and who wants the grid's name. */
  const grid = shallowRef<{ zones: string | null; choose?: (name: string) => void } | null>(null)

  async function add(
    title: string,
    failureTitle: string,
    ask: (task: Task) => Promise<ImportResult>,
  ): Promise<void> {
    grid.value = imports.summary = null
    const result = await work.run({ title, failureTitle }, async (task) => {
      const added = await ask(task)
      await project.adopt(added.project)
      return added
    })
    imports.summary = result ?? null
  }

  async function join(zones: string): Promise<void> {
    const file = (await pickFiles('table')).at(0)
    if (!file) return
    await add(`Joining ${file.name}`, `Could not join ${file.name}`, async (task) =>
      call('zones.join', { zones, token: await tokenOf(file, task) }, task),
    )
  }

  function askForGrid(zones: string | null, choose?: (name: string) => void): void {
    imports.summary = null
    grid.value = { zones, choose }
  }

  async function layGrid(request: GridRequest): Promise<void> {
    const choose = grid.value?.choose
    await add('Laying hexagons', 'Could not lay the grid', (task) => call('zones.grid', request, task))
    const laid = imports.summary === 'sources' ? undefined : imports.summary?.imported.at(0)
    if (laid) choose?.(laid.name)
  }

  return { grid, join, askForGrid, layGrid }
})
