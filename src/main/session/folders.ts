import { homedir } from 'node:os'
import { isAbsolute, join, resolve } from 'node:path'
import type { Host } from './host'

const movedHome = (): string | undefined => process.env.FAREFRONT_HOME && resolve(process.env.FAREFRONT_HOME)

/** The same for the desktop and the browser host, so both know the same projects. `FAREFRONT_HOME` moves them. */
export function userFolders(
  documents: string = join(homedir(), 'Documents'),
): Pick<Host, 'settingsFile' | 'projectsFolder'> {
  const home = movedHome()
  return {
    settingsFile: join(settingsFolder(), 'settings.json'),
    projectsFolder: home ? join(home, 'projects') : join(documents, 'Farefront'),
  }
}

export const settingsFolder = (): string =>
  movedHome() ||
  appFolder({
    win32: ['APPDATA', 'AppData/Roaming'],
    darwin: 'Library/Application Support',
    other: ['XDG_CONFIG_HOME', '.config'],
  })

/** For what can be fetched again, and so should be neither backed up nor carried to other machines. */
export const cacheFolder = (): string =>
  movedHome() ||
  appFolder({
    win32: ['LOCALAPPDATA', 'AppData/Local'],
    darwin: 'Library/Caches',
    other: ['XDG_CACHE_HOME', '.cache'],
  })

/** A variable that names the folder, and the folder's place in the user's home where it names no absolute path. */
type Convention = [variable: string, usual: string]

function appFolder(by: { win32: Convention; darwin: string; other: Convention }): string {
  if (process.platform === 'darwin') return join(homedir(), by.darwin, 'Farefront')
  const [variable, usual] = process.platform === 'win32' ? by.win32 : by.other
  const named = process.env[variable] ?? ''
  return join(isAbsolute(named) ? named : join(homedir(), usual), 'Farefront')
}
