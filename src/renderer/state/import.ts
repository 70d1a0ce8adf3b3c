import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { InputOf } from '../../shared/api'
import type { ChosenFile } from '../../shared/api/files'
import type { ImportResult } from '../../shared/api/project'
import type { Area, FeedExtent } from '../../shared/area'
import type { Columns, TablePreview } from '../../shared/columns'
import type { SourceSummary } from '../../shared/overview'
import { isTimetable, mayBeFeed, stopsLast, withShapefilesWhole } from './fileKinds'
import { call, CallError } from './host/client'
import { tokenOf, type Offered } from './host/files'
import { useProject } from './project'
import { useWork } from './work'

type Destination = InputOf<'project.import'>['into']

/** An import that waits for the user to say what a table's columns hold. */
export interface Unmapped {
  into: Destination
  files: ChosenFile[]
  preview: TablePreview
  /** The mapping that was last tried, and why it failed. */
  tried?: { columns: Columns; message: string }
}

/** A feed that waits for the user to choose its area. */
export interface AreaChoice {
  outline: FeedExtent
  /** It is not imported yet. */
  isNew: boolean
  isCut: boolean
  area: Area | null
  /** Why the last choice failed. */
  message?: string
  /** With null, the whole feed is read. */
  decide(area: Area | null): Promise<void>
}

export function nameOfFiles(files: Offered[]): string {
  return files.length === 1 ? files[0].name : `${files.length} files`
}

export const useImport = defineStore('import', () => {
  const project = useProject()
  const work = useWork()
  /** Files that wait for the user to say which project they belong in. */
  const undecided = shallowRef<Offered[] | null>(null)
  const unmapped = shallowRef<Unmapped | null>(null)
  const cutting = shallowRef<AreaChoice | null>(null)
  /** What the summary dialog shows: the outcome of an import, or all sources of the project. */
  const summary = shallowRef<ImportResult | 'sources' | null>(null)

  /** Bad input, such as an area with no service, brings the choice back with the reason. */
  function chooseAgain(error: unknown, choice: AreaChoice, area: Area | null): null {
    if (!(error instanceof CallError) || error.kind !== 'input') throw error
    cutting.value = { ...choice, area: area ?? choice.area, message: error.message }
    return null
  }

  /** A very large feed is not read until the user has `chosen` an area, or all of it. */
  async function importInto(
    into: Destination,
    offered: Offered[],
    columns?: Columns,
    chosen?: { choice: AreaChoice; area: Area | null },
  ): Promise<void> {
    const shown = columns && unmapped.value?.preview
    undecided.value = unmapped.value = cutting.value = summary.value = null
    const name = nameOfFiles(offered)
    const titles = { title: `Importing ${name}`, failureTitle: `Could not import ${name}` }
    const result = await work.run(titles, async (task) => {
      const files: ChosenFile[] = []
      for (const file of stopsLast(withShapefilesWhole(offered)))
        files.push({ name: file.name, token: await tokenOf(file, task) })
      const tokens = files.map(({ token }) => token)
      const outline = chosen || columns ? null : await call('project.outlineLarge', { tokens }, task)
      if (outline) {
        const decide = (area: Area | null): Promise<void> =>
          importInto(into, files, undefined, { choice, area })
        const choice: AreaChoice = { outline, isNew: true, isCut: false, area: null, decide }
        cutting.value = choice
        return null
      }
      const area = chosen?.area
      const imported = await call('project.import', { tokens, into, columns, area }, task).catch(
        (error: unknown) => {
          if (chosen) return chooseAgain(error, chosen.choice, chosen.area)
          const preview = error instanceof CallError && error.kind === 'input' && (error.preview ?? shown)
          if (!preview) throw error
          unmapped.value = { into, files, preview, tried: columns && { columns, message: error.message } }
          return null
        },
      )
      if (!imported) return null
      task.onProgress?.({ step: 'Drawing the map', fraction: 1 })
      await project.adopt(imported.project)
      return imported
    })
    summary.value = result ?? null
  }

  /** Lets the user cut a feed of the project to an area, to another, or to none. */
  async function chooseArea({ name, fileName, cut }: SourceSummary): Promise<void> {
    const titles = { title: `Reading ${fileName} again`, failureTitle: `Could not read ${fileName} again` }
    const outline = await work.run(titles, (task) => call('project.outline', { name }, task))
    if (!outline) return
    async function decide(area: Area | null): Promise<void> {
      cutting.value = null
      await work.run(titles, async (task) => {
        const state = await call('project.setArea', { name, area }, task).catch((error: unknown) =>
          chooseAgain(error, choice, area),
        )
        if (state) await project.adopt(state)
      })
    }
    const choice: AreaChoice = {
      outline,
      isNew: false,
      isCut: cut !== undefined,
      area: cut?.area ?? null,
      decide,
    }
    cutting.value = choice
  }

  /** Opens a project file, or imports other files. It asks only where a feed could go either way. */
  async function receive(files: Offered[]): Promise<void> {
    if (files.length === 0 || work.running) return
    const open = project.current
    const projectFile = files.find((file) => /\.farefront$/i.test(file.name))
    summary.value = unmapped.value = cutting.value = null
    if (projectFile) await project.openFile(projectFile)
    else if (!open) await importInto('new', files)
    else if (!open.sources.some(isTimetable)) await importInto('current', files)
    else if (open.isSample || project.overview?.kind === 'edges') await importInto('fitting', files)
    else if (!(await Promise.all(files.map(mayBeFeed))).includes(true)) await importInto('fitting', files)
    else undecided.value = files
  }

  function showSources(): void {
    if (!work.running) summary.value = 'sources'
  }

  return { undecided, unmapped, cutting, summary, chooseArea, receive, importInto, showSources }
})
