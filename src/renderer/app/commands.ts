import { defineStore } from 'pinia'
import type { Command } from '../../shared/transport'
import { useMapRequests } from '../map/requests'
import { pickFiles } from '../state/host/files'
import { useImport } from '../state/import'
import { useNotices } from '../state/notices'
import { usePreferences } from '../state/preferences'
import { useProject } from '../state/project'
import { useQuestion } from '../state/question'
import { useWork } from '../state/work'
import { useExport } from './export/store'

interface Action {
  perform(): unknown
  /** Always, where it is left out. */
  possible?(): boolean
}

/** What the native menu, the window's own menu and its buttons can ask for. */
export const useCommands = defineStore('commands', () => {
  const project = useProject()
  const imports = useImport()
  const question = useQuestion()
  const exports = useExport()
  const map = useMapRequests()
  const preferences = usePreferences()
  const notices = useNotices()
  const work = useWork()

  const isOpen = (): boolean => project.current !== null
  const hasNetwork = (): boolean => project.network !== null

  async function openProject(): Promise<void> {
    const [file] = await pickFiles('project')
    if (file) await project.openFile(file)
  }

  const actions: Record<Command, Action> = {
    import: { perform: async () => imports.receive(await pickFiles('timetable')) },
    'import-folder': { perform: async () => imports.receive(await pickFiles('folder')) },
    'open-project': { perform: openProject },
    'open-sample': { perform: project.openSample },
    'open-figure': { perform: () => (project.choosingFigure = true) },
    'close-project': { perform: project.close, possible: isOpen },
    'show-sources': { perform: imports.showSources, possible: isOpen },
    export: { perform: exports.begin, possible: () => exports.possible },
    swap: { perform: question.swap, possible: hasNetwork },
    'focus-origin': { perform: () => question.focusRequests.trigger('from'), possible: hasNetwork },
    'focus-destination': { perform: () => question.focusRequests.trigger('to'), possible: hasNetwork },
    'fit-map': { perform: () => map.fit.trigger('network'), possible: hasNetwork },
    preferences: { perform: () => (preferences.dialogOpen = true) },
  }

  const isPossible = (command: Command): boolean => actions[command].possible?.() ?? true

  async function run(command: Command): Promise<void> {
    if (work.running || !isPossible(command)) return
    try {
      await actions[command].perform()
    } catch (error) {
      notices.report(error)
    }
  }

  return { isPossible, run }
})
