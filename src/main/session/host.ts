import type { Task } from '../../core/task'
import type { InputOf } from '../../shared/api'
import type { AppState } from '../../shared/api/app'
import type { Delivery } from '../../shared/api/files'
import type { Paper } from '../../shared/reportFormats'
import type { HostEvent } from '../../shared/transport'

export interface PageToPrint {
  /** An HTML file, in a folder of its own. */
  path: string
  paper: Paper
  /** For the foot of each page. */
  title: string
}

/** All that differs between the desktop, the browser and the command line. */
export interface Host {
  kind: AppState['host']
  /** The folder of the package: `out` and `resources` lie in it. */
  root: string
  /** Where preferences and the recent projects are kept. Null keeps nothing. */
  settingsFile: string | null
  projectsFolder: string
  emit(event: HostEvent): void
  pick(kind: InputOf<'files.pick'>['kind']): Promise<string[]>
  /** Where to write an export, or null if the user declines. */
  chooseExportPath(suggestedName: string): Promise<string | null>
  deliver(path: string): Delivery
  /** Left out where the host makes no PDF. */
  printPdf?(page: PageToPrint, task: Task): Promise<Uint8Array>
  /** The open project, the recent projects or the preferences have changed. */
  stateChanged?(): void
}
