import { defineStore } from 'pinia'
import { computed, markRaw, shallowRef, watch } from 'vue'
import type { SourceSummary } from '../../../shared/overview'
import { type RidershipChoices, type RidershipQuestion, ridershipSchema } from '../../../shared/ridership'
import { sheetAmong, wantedChoice } from '../../../shared/ridershipChoices'
import { call } from '../../state/host/client'
import { useImport } from '../../state/import'
import { useProject } from '../../state/project'
import { readChosen } from '../../state/readChosen'
import { useRemembered } from '../../state/useRemembered'
import { useWork } from '../../state/work'
import { usePlaces } from '../places/store'

export type Table = Pick<SourceSummary, 'name' | 'fileName'> & NonNullable<SourceSummary['ridership']>

export function columnsOf({ name, sheets, choices }: Table): string[] {
  return sheetAmong(name, sheets, choices.sheet).columns.map((column) => column.name)
}

/** The project's ridership tables, and which trips its analyses are about. */
export const useRidership = defineStore('ridership', () => {
  const project = useProject()
  const places = usePlaces()
  const imports = useImport()
  const work = useWork()
  const tables = computed(
    (): Table[] =>
      project.current?.sources.flatMap(({ name, fileName, ridership }) =>
        ridership ? [{ name, fileName, ...ridership }] : [],
      ) ?? [],
  )
  /** The name of the table whose choices are being changed. */
  const editing = shallowRef<string | null>(null)

  /** Choices that are neither saved nor cancelled, so that a stray Escape loses no matches. */
  const drafts = markRaw(new Map<string, RidershipChoices>())
  watch(
    () => project.current,
    () => drafts.clear(),
    { flush: 'sync' },
  )

  const named = (name: string | null): Table | undefined => tables.value.find((table) => table.name === name)

  const remembered = useRemembered<{ chosen: RidershipQuestion | null }>('ridership', {
    chosen: [null, (value) => ridershipSchema.safeParse(value).success],
  })
  const choose = (chosen: RidershipQuestion): void => remembered.change({ chosen })

  /** What was chosen, if the project still has it, else its first table. A table always comes with its columns. */
  const shown = computed((): RidershipQuestion | null => {
    const { chosen } = remembered.inputs.value
    if (chosen && 'estimate' in chosen && places.files.includes(chosen.estimate.places)) return chosen
    const kept = chosen && 'table' in chosen ? chosen : null
    const table = named(kept?.table ?? null) ?? tables.value.at(0)
    if (!table) return null
    const columns = columnsOf(table)
    const trips = (table.name === kept?.table && kept.trips?.filter((name) => columns.includes(name))) || []
    const usual = columns.find((name) => name.toLowerCase() === 'trips') ?? columns[0]
    return { table: table.name, trips: trips.length > 0 ? trips : [usual] }
  })

  /** Null while there are no trips to ask about, or while their table waits for a sheet or a direction. */
  const question = computed(() => {
    const table = shown.value && 'table' in shown.value ? named(shown.value.table) : undefined
    return table && wantedChoice(table.name, table.sheets, table.choices) ? null : shown.value
  })

  /** Asks for a file, adds it to this project and chooses it. */
  async function importFile(): Promise<void> {
    const result = await readChosen('table', async (token, _name, task) => {
      const imported = await call('ridership.import', { token }, task)
      await project.adopt(imported.project)
      return imported
    })
    if (result) imports.summary = result
    if (result?.imported.length) choose({ table: result.imported[0].name })
  }

  async function saveChoices(table: string, choices: RidershipChoices): Promise<void> {
    const titles = { title: `Saving ${table}`, failureTitle: `Could not save how ${table} is read` }
    await work.run(titles, async (task) => {
      await project.adopt(await call('ridership.choose', { table, choices }, task))
      editing.value = null
    })
  }

  return { tables, editing, drafts, named, shown, question, choose, importFile, saveChoices }
})
