import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { AppState } from '../../shared/api/app'
import type { ProjectState, View } from '../../shared/api/project'
import type { Encoding } from '../../shared/encodings'
import type { Figure } from '../../shared/figures'
import type { NetworkMap, Overview } from '../../shared/overview'
import { isTimetable } from './fileKinds'
import { call, type Task } from './host/client'
import { tokenOf, type Offered } from './host/files'
import { useNotices } from './notices'
import { usePreferences } from './preferences'
import { useWork } from './work'

/** All that the window knows of a project. It is replaced whole whenever the project or its sources change. */
export interface OpenProject extends ProjectState {
  /** Differs for each replacement. */
  revision: number
  /** Null where the project has no timetable. */
  content: { overview: Overview; network: NetworkMap } | null
}

export const useProject = defineStore('project', () => {
  const work = useWork()
  const notices = useNotices()
  const preferences = usePreferences()
  const app = shallowRef<AppState | null>(null)
  const current = shallowRef<OpenProject | null>(null)
  /** The overview as it is since the baseline's fares changed, if they have. */
  const laterOverview = shallowRef<Overview | null>(null)
  const overview = computed(() => laterOverview.value ?? current.value?.content?.overview ?? null)
  const network = computed(() => current.value?.content?.network ?? null)
  const choosingFigure = shallowRef(false)
  let revisions = 0
  let adopting = false

  async function loadContent(): Promise<OpenProject['content']> {
    try {
      const [overview, network] = await Promise.all([
        call('project.overview', null),
        call('project.map', null),
      ])
      return { overview, network }
    } catch (error) {
      // The project is open all the same, so that the source at fault can be removed.
      notices.report(error)
      return null
    }
  }

  /** Shows the project that the host now has open. */
  async function adopt(state: ProjectState | null): Promise<void> {
    adopting = true
    try {
      app.value = await call('app.state', null)
      preferences.current ??= app.value.preferences
      const content = state?.sources.some(isTimetable) ? await loadContent() : null
      // Loading reads the sources of an earlier release again, which renews their summaries.
      const loaded = content && (await call('project.current', null).catch(() => null))
      const renewed = loaded && loaded.path === state?.path ? { sources: loaded.sources } : {}
      laterOverview.value = null
      current.value = state && { ...state, ...renewed, content, revision: ++revisions }
    } finally {
      adopting = false
    }
  }

  async function refresh(): Promise<void> {
    await adopt(await call('project.current', null).catch((error) => (notices.report(error), null)))
  }

  /** Follows a change of units and defaults, and leaves the rest of the window as it is. */
  async function refreshOverview(): Promise<void> {
    const asked = current.value
    const now = await call('project.overview', null)
    if (current.value === asked) laterOverview.value = now
  }

  async function open(name: string, ask: (task: Task) => Promise<ProjectState>): Promise<void> {
    const titles = { title: `Opening ${name}`, failureTitle: `Could not open ${name}` }
    await work.run(titles, async (task) => adopt(await ask(task)))
  }

  const openSample = (): Promise<void> => open('the sample', (task) => call('project.openSample', null, task))

  const openFigure = (figure: Figure): Promise<void> =>
    open(`Figure ${figure}`, (task) => call('project.openFigure', { figure }, task))

  const openRecent = (name: string, recent: string): Promise<void> =>
    open(name, (task) => call('project.open', { recent }, task))

  const openFile = (file: Offered): Promise<void> =>
    open(file.name, async (task) => call('project.open', { token: await tokenOf(file, task) }, task))

  async function close(): Promise<void> {
    await adopt(await call('project.close', null))
  }

  async function removeSource(name: string): Promise<void> {
    const titles = { title: `Removing ${name}`, failureTitle: `Could not remove ${name}` }
    await work.run(titles, async (task) => adopt(await call('project.removeSource', { name }, task)))
  }

  async function setEncoding(name: string, encoding: Encoding | null): Promise<void> {
    const titles = { title: `Reading ${name} again`, failureTitle: `Could not read ${name} again` }
    await work.run(titles, async (task) => adopt(await call('project.setEncoding', { name, encoding }, task)))
  }

  /** Keeps part of the window's state in the project, for the next time that it is opened. */
  function remember(name: string, value: object): void {
    // While adopting, the host already has another project open than the one that this state belongs to.
    if (current.value && !adopting) call('project.saveView', { [name]: value } as View).catch(notices.report)
  }

  /** What was remembered when the project was opened. It comes from a file, so its fields need checking. */
  function recall(name: string): Record<string, unknown> {
    const value = current.value?.view[name]
    return typeof value === 'object' && value !== null && !Array.isArray(value) ? value : {}
  }

  return {
    app,
    current,
    overview,
    network,
    choosingFigure,
    adopt,
    refresh,
    refreshOverview,
    openSample,
    openFigure,
    openRecent,
    openFile,
    close,
    removeSource,
    setEncoding,
    remember,
    recall,
  }
})
