import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import type { PlaceSet } from '../../../shared/analysis'
import { call } from '../../state/host/client'
import { pickFiles } from '../../state/host/files'
import { useImport } from '../../state/import'
import { useProject } from '../../state/project'

/** The project's sets of places. A set is named by its file, and the network's stops by null. */
export const usePlaces = defineStore('places', () => {
  const project = useProject()
  const imports = useImport()
  const files = computed(
    () => project.current?.sources.filter(({ kind }) => kind === 'places').map(({ name }) => name) ?? [],
  )
  const loaded = new Map<string | null, PlaceSet>()
  watch(
    () => project.current,
    () => loaded.clear(),
    { flush: 'sync' },
  )

  /** The chosen set if the project still has it, else its first file, else the stops. */
  function resolve(chosen: string | null | undefined): string | null {
    return chosen === null ? null : (files.value.find((name) => name === chosen) ?? files.value[0] ?? null)
  }

  /** The same object each time, so that what is worked out from it need not be again. */
  async function load(places: string | null): Promise<PlaceSet> {
    const open = project.current
    const set = loaded.get(places) ?? (await call('places.get', { places, outlines: 'drawn' }))
    if (project.current === open) loaded.set(places, set)
    return set
  }

  /** Asks for files and adds them to this project. Gives the name of the first set of places among them. */
  async function importFile(): Promise<string | undefined> {
    const picked = await pickFiles('timetable')
    if (picked.length === 0) return undefined
    await imports.importInto('current', picked)
    const { summary } = imports
    return summary === 'sources' ? undefined : summary?.imported.find(({ kind }) => kind === 'places')?.name
  }

  return { files, resolve, load, importFile }
})
