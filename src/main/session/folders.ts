import { homedir } from 'node:os'
import { join } from 'node:path'
import type { Host } from './host'

/** The same for the desktop and the browser host, so both know the same projects. `FAREFRONT_HOME` moves them. */
export function userFolders(
  documents: string = join(homedir(), 'Documents'),
): Pick<Host, 'settingsFile' | 'projectsFolder'> {
  const home = process.env.FAREFRONT_HOME
  return {
    settingsFile: join(settingsFolder(), 'settings.json'),
    projectsFolder: home ? join(home, 'projects') : join(documents, 'Farefront'),
  }
}

export function settingsFolder(): string {
  const { FAREFRONT_HOME, APPDATA, XDG_CONFIG_HOME } = process.env
  if (FAREFRONT_HOME) return FAREFRONT_HOME
  if (process.platform === 'win32') return join(APPDATA ?? join(homedir(), 'AppData', 'Roaming'), 'Farefront')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Farefront')
  return join(XDG_CONFIG_HOME ?? join(homedir(), '.config'), 'Farefront')
}
