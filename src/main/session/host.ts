import type { InputOf } from '../../shared/api'
import type { AppState } from '../../shared/api/app'
import type { Delivery } from '../../shared/api/files'
import type { HostEvent } from '../../shared/transport'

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
  /** The open project, the recent projects or the preferences have changed. */
  stateChanged?(): void
}
